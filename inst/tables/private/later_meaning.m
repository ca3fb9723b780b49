## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The quantity that a LABEL names in a wording that release 1.0 did not know, or "".  RANK is as
## in heading_meaning.  Such a column stays under `other` as well, where older scripts look for it.

function [name, rank] = later_meaning (label, unit)
  persistent rules = wordings ();
  [name, rank] = heading_meaning (strtrim (regexprep (label, rules(:,1), rules(:,2), "ignorecase")), unit);
  rank = min (rank, 2);
endfunction

## Each row is a pattern, and what it is in the words that heading_meaning knows.
function rules = wordings ()
  ## These words leave no doubt, whichever of the dynamometer's axes follows them.
  axis = '( ?\(?F_?[xyz]\)?)?';
  rules = {
    ## A designed experiment letters or numbers its factors: "A: Feed", "B-Speed", "Feed (B)".
    '^((factor|response) ?\d* ?)?((?-i)[A-H]|[XYR]\d)? ?(:|：|(?<=(?-i)[A-E])[-.)]) ?(?=.{2})', "";
    '(?<=\w{4}) \(((?-i)[A-E]|X\d)\)$', "";
    ['^tangential (cutting )?force' axis], "cutting force";
    '^平均', "mean ";
    ['(主切削力|切向切削力|切向力)' axis], "cutting force ";
    '切削力( ?F$)?', "cutting force ";
    ['(进给|進給)抗?力' axis], "feed force ";
    ['(背向力|切深抗力)' axis], "passive force ";
    '(每转|每齿|每轉|每齒)?(进给量|進給量)', "feed ";
    '背吃刀量|切削深度|轴向切深|^切深', "depth of cut ";
    '径向切深|侧吃刀量', "radial depth of cut ";
    '切削速度', "cutting speed ";
    '切削厚度', "uncut chip thickness ";
    '切削宽度', "width of cut ";
    '切屑厚度', "chip thickness ";
    '前角', "rake angle ";
    '刃倾角', "inclination angle ";
    '主偏角', "edge angle ";
    '刀尖(圆弧)?半径', "nose radius ";
    '扭矩|转矩', "torque "};
endfunction
