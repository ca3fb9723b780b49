## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The table in an open TDMS file: see open_table.

function table = tdms_table (request, file)
  source = struct ("fid", file.fid, "size", file.size);
  contents = refuse_if_text (request, __machining__ ("tdms_contents", source));
  numbers = find ([contents.objects.samples] > 0);
  if (isempty (numbers) && contents.cut_short)
    refuse_file (request, "it is cut short or damaged before its first whole row of samples");
  endif
  list = channel_list (contents, numbers);
  chosen = choose_channels (request, list);
  [list, numbers] = deal (list(chosen), numbers(chosen));
  values = refuse_if_text (request, __machining__ ("tdms_samples", source, numbers, list(1).rows));
  table = table_of_channels (request, "tdms", list, values, timing (request, contents, numbers));
  [table.columns([contents.objects(numbers).is_time]).stamps] = deal (true);
  if (contents.cut_short)
    warning ("machining:missing-samples",
             ["%s: \"%s\" is cut short, as when a logger or a copy is stopped; read the %d ", ...
              "whole row(s) of samples that it has\n"], request.caller, request.file, table.rows);
  endif
  if (contents.short_chunk)
    warning ("machining:missing-samples",
             ["%s: \"%s\" has a segment that ends with fewer samples than it announces; each ", ...
              "channel got an equal share of them, so check in a plot that none jumps there\n"],
             request.caller, request.file);
  endif
endfunction

function list = channel_list (contents, numbers)
  objects = contents.objects(numbers);
  units = property (contents, numbers, "unit_string");
  units(! cellfun ("ischar", units)) = {""};
  units([objects.is_time]) = {"s"};
  row = @(cells) reshape (cells, 1, []);
  list = struct ("path", row (cellfun (@(group, name) [group "/" name], {objects.group},
                                       {objects.name}, "uniformoutput", false)),
                 "group", row ({objects.group}), "heading", row ({objects.name}),
                 "unit", row (strtrim (units)), "rows", row ({objects.samples}),
                 "obstacle", row ({objects.obstacle}));
endfunction

## The value of a property for each of the objects NUMBERS, or [].
function values = property (contents, numbers, name)
  named = contents.properties(strcmp ({contents.properties.name}, name));
  [has, at] = ismember (numbers, [named.owner]);
  values = cell (size (numbers));
  values(has) = {named(at(has)).value};
endfunction

## A waveform has its step in wf_increment.  LabVIEW writes 1 there for data that has no timing.
function stated = timing (request, contents, numbers)
  stated = struct ("rate", [], "start", 0);
  if (! isfield (request, "sample_rate"))
    return;
  endif
  steps = property (contents, numbers, "wf_increment");
  timed = numbers(cellfun (@(x) is_finite (x) && x > 0 && x != 1, steps));
  if (isempty (timed))
    groups = nonzeros ([contents.objects(numbers).parent])';
    own = contents.properties(ismember ([contents.properties.owner],
                                        [numbers, groups, contents.objects(groups).parent]));
    stated.rate = rate_among ({own.name}, {own.value});
    return;
  endif

  changed = contents.properties([contents.properties.changed]);
  changed = [changed(strcmp ({changed.name}, "wf_increment")).owner];
  steps = cell2mat (property (contents, timed, "wf_increment"));
  unit = property (contents, timed(1), "wf_xunit_string"){1};
  ratio = unit_conversion ("time", merge (ischar (unit), unit, ""));
  if (isempty (ratio))
    doubt = sprintf ("its channels step in \"%s\", which is no unit of time", unit);
  elseif (any (ismember (timed, changed)))
    doubt = "its sample rate changes on the way";
  elseif (max (steps) > min (steps) * (1 + 1e-9))
    doubt = "its channels have different sample rates (\"select\" can keep those of one)";
  else
    start = property (contents, timed(1), "wf_start_offset"){1};
    stated.start = merge (is_finite (start), start, 0) * ratio(1) / ratio(2);
    ## Twelve digits leave out the rounding of the step.
    stated.rate = str2double (sprintf ("%.12g", ratio(2) / ratio(1) / steps(1)));
    return;
  endif
  if (isempty (request.sample_rate))
    refuse_file (request, "%s; to read it all the same, give \"sample_rate\" in Hz", doubt);
  endif
endfunction

function yes = is_finite (x)
  yes = isnumeric (x) && isscalar (x) && isfinite (x);
endfunction
