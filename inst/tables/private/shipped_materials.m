## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The package's materials, as material_rows gives them.  A grade also gets the handbook constants of
## its class.  STANDALONE marks the materials of materials.csv, whose constants all come from one
## source.  The files are read once.

function [materials, standalone] = shipped_materials ()
  persistent kept = {};
  if (isempty (kept))
    read = @(file) material_rows (fullfile (__machining_folder__ ("data"), file), {"class", "trust", "note"});
    [sourced, grades] = deal (read ("materials.csv"), read ("materials_grades.csv"));
    classes = arrayfun (@with_thrust, read ("materials_classes.csv"));
    joined = [arrayfun(@(one) with_class (one, classes), [sourced, grades]), classes];
    kept = {joined, (1:numel (joined)) <= numel(sourced)};
  endif
  [materials, standalone] = kept{:};
endfunction

## The feed and passive constants hold at one edge angle, which the handbook's copy does not state.
## Their resultant is the thrust of a straight edge at any angle.  Its power law is the one that is
## exact at 0.1 and 1 mm.
function class = with_thrust (class)
  names = {"k11_feed", "m_feed", "k11_passive", "m_passive"};
  if (all (isfield (class.constants, names)))
    c = class.constants;
    per_area = @(thickness) hypot (c.k11_feed * thickness^-c.m_feed, c.k11_passive * thickness^-c.m_passive);
    class.constants = rmfield (c, names);
    class.other.feed_and_passive = rmfield (c, fieldnames (class.constants));
    class.constants.k11_thrust = per_area (1);
    class.constants.m_thrust = log10 (per_area (0.1) / per_area (1));
  endif
endfunction

function one = with_class (one, classes)
  class = classes(strcmp ({classes.name}, one.class));
  if (isempty (one.class) || isfield (one.constants, "k11_cut"))
    return;
  endif
  for [value, name] = class.constants
    one.constants.(name) = value;
  endfor
  one.other = class.other;
  one.other.kienzle_from = class.name;
  one.source = sprintf ("%sKienzle's constants are not its own, but those of its class \"%s\": %s",
                        merge (isempty (one.source), "", [one.source ". "]), class.name, class.source);
  for text = {"trust", "range", "basis"}
    if (isempty (one.(text{1})) && numfields (one.constants) == numfields (class.constants))
      one.(text{1}) = class.(text{1});
    endif
  endfor
endfunction
