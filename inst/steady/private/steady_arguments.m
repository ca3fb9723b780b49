## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The arguments of steady_forces, checked.  SIGNAL has the forces and then the torques as columns of
## values, with their names and units.  Spans and the period are in samples.  An option that was not
## GIVEN is empty.

function [signal, given] = steady_arguments (signal, options)

  signal = checked_signal (signal);
  given = struct ("window", [], "air", [], "offset", [], "period", []);
  [given, named] = __mc__.parse_options ("steady_forces", options, given);
  for name = unique (named)(:)'
    switch (name{1})
      case {"window", "air"}
        given.(name{1}) = spans (name{1}, given.(name{1}), signal.time);
      case "offset"
        given.offset = offsets (given.offset, signal.forces, numel (signal.names));
      case "period"
        given.period = period_in_samples (given.period, signal.time);
    endswitch
  endfor

  given.air = sortrows (given.air);
  if (! isempty (given.air))
    if (any (given.air(2:end, 1) <= given.air(1:end-1, 2)))
      fail ("the rows of \"air\" overlap");
    elseif (sum (diff (given.air, 1, 2) + 1) == numel (signal.time))
      fail ("\"air\" covers the whole recording and leaves no cut");
    endif
  endif

endfunction

function signal = checked_signal (given)
  if (! (isstruct (given) && isscalar (given)))
    fail (["the recording must be one struct with the fields time and force; " ...
           "for a file, use steady_forces (read_dynamometer (file))"]);
  elseif (! any (isfield (given, {"force", "torque"})))
    error ("machining:missing-input", "steady_forces: the recording has no field \"force\"");
  endif

  [force, channels] = named_columns (given, "force", "channels", "channel");
  [torque, torque_channels] = named_columns (given, "torque", "torque_channels", "torque");
  if (! any (isfinite (merge (isempty (force), torque, force)(:))))
    fail (["force holds no samples; if the file's channels are in volts or have no names, say which are " ...
           "forces with the options \"columns\" and \"units\" of read_dynamometer"]);
  elseif (! (isempty (force) || isempty (torque) || rows (force) == rows (torque)))
    error ("machining:size-mismatch", "steady_forces: force has %d rows but torque has %d; each sample is a row",
           rows (force), rows (torque));
  endif
  signal.values = force;
  if (! isempty (torque))
    signal.values = [force, torque];
  endif
  signal.time = sample_times (given, rows (signal.values));
  signal.forces = columns (force);
  signal.channels = channels;
  signal.names = [channels(:)', torque_channels(:)'];
  signal.units = {"N", "N*mm"}(1 + ((1:numel (signal.names)) > signal.forces));
endfunction

## The columns in a FIELD of the recording, with the names that NAMES_FIELD gives them.
function [values, names] = named_columns (given, field, names_field, stem)
  [values, names] = deal ([], cell (1, 0));
  if (! isfield (given, field) || isempty (numbers (field, given.(field))))
    return;
  endif
  values = double (given.(field));
  if (isrow (values) && ! (isfield (given, "time") && isscalar (given.time)))
    values = values';
  endif
  if (columns (values) > 64)
    if (strcmp (field, "force"))
      sample_times (given, rows (values));  # the likelier fault is a channel in each row
    endif
    fail ("%s has %d columns, but at most 64 channels are allowed; each channel is a column",
          field, columns (values));
  endif

  if (! isfield (given, names_field) || isempty (given.(names_field)))
    names = arrayfun (@(c) sprintf ("%s %d", stem, c), 1:columns (values), "UniformOutput", false);
  elseif (__mc__.is_text_row (given.(names_field)))
    names = {given.(names_field)};
  else
    names = given.(names_field);
  endif
  if (! (iscellstr (names) && numel (names) == columns (values) && all (cellfun ("rows", names) <= 1)))
    fail ("%s must be a cell array with a name for each of the %d columns of %s", names_field,
          columns (values), field);
  endif
endfunction

function time = sample_times (given, count)
  if (isfield (given, "time") && ! isempty (given.time))
    time = numbers ("time", given.time);
    if (! isvector (time) || numel (time) != count)
      error ("machining:size-mismatch", ["steady_forces: time is %dx%d but force has %d rows; " ...
             "each sample is a row"], rows (time), columns (time), count);
    endif
    time = time(:);
    if (! all (isfinite (time)))
      fail ("time is not a finite number at sample %d", find (! isfinite (time), 1));
    elseif (! issorted (time))
      fail ("time runs backward at sample %d; pass one cycle of the recording at a time",
            find (diff (time) < 0, 1) + 1);
    elseif (count > 1 && time(end) == time(1))
      fail ("time does not advance; it is %g s at every sample", time(1));
    endif
  elseif (isfield (given, "sample_rate"))
    rate = numbers ("sample_rate", given.sample_rate);
    if (! (isscalar (rate) && rate > 0 && isfinite (rate) && isfinite (count / rate)))
      fail ("without time, sample_rate must be one positive number, in Hz");
    endif
    time = (0:count-1)' / rate;
  else
    error ("machining:missing-input",
           "steady_forces: the recording has neither \"time\" nor \"sample_rate\"");
  endif
endfunction

## Rows of [from, to] in seconds, as the first and last sample in each.
function samples = spans (name, bounds, time)
  bounds = numbers (["\"" name "\""], bounds);
  if (numel (bounds) == 2)
    bounds = bounds(:)';
  endif
  if (columns (bounds) != 2 || isempty (bounds) || rows (bounds) > 2000
      || ! all (bounds(:, 1) < bounds(:, 2)))
    fail ("\"%s\" must be [from, to] in seconds with from < to, or up to 2000 such rows", name);
  endif
  ## A typed 0.3 should take the sample whose time came out as 0.30000000000000004.
  slack = 4 * eps (max (abs (time([1, end]))));
  samples = [lookup(time, bounds(:, 1) - slack) + 1, lookup(time, bounds(:, 2) + slack)];
  margin = 0.05 * (time(end) - time(1));
  is_outside = isfinite (bounds) & (bounds < time(1) - margin | bounds > time(end) + margin);
  wrong = find (samples(:, 1) > samples(:, 2) | any (is_outside, 2), 1);
  if (wrong)
    fail ("\"%s\" [%g, %g] %s; the recording runs from %g to %g s", name, bounds(wrong, :),
          merge (any (is_outside(wrong, :)), "reaches outside the recording", "holds no sample"),
          time([1, end]));
  endif
endfunction

## One value serves all forces, or all torques if there is no force.  Only 0 can serve both.
function offset = offsets (offset, forces, channels)
  offset = numbers ("\"offset\"", offset);
  if (! (any (numel (offset) == [1, channels]) && all (isfinite (offset(:)))))
    fail ("\"offset\" must be one finite number in N, or one for each of the %d channels%s", channels,
          merge (forces < channels, ", with the torques last and in N*mm", ""));
  elseif (isscalar (offset) && offset != 0 && forces > 0 && forces < channels)
    fail ("one \"offset\" cannot serve both force and torque; give %d, with the torques last and in N*mm", channels);
  endif
  offset = offset(:)' .* ones (1, channels);
endfunction

function samples = period_in_samples (period, time)
  period = numbers ("\"period\"", period);
  duration = time(end) - time(1);
  if (! (isscalar (period) && period >= 0 && period <= duration))
    fail ("\"period\" must be one time in seconds, from 0 to the recording's %g s", duration);
  endif
  samples = period / max (duration, realmin) * (numel (time) - 1);
endfunction

function value = numbers (name, value)
  if (! (isnumeric (value) && isreal (value) && ! issparse (value) && ismatrix (value)))
    fail ("%s must be a full matrix of real numbers", name);
  endif
  value = double (value);
endfunction

function fail (format, varargin)
  error ("machining:invalid-input", ["steady_forces: " format], varargin{:});
endfunction
