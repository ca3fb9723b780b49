## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## A made-up recording of a dynamometer, the same for the same SEED, and the TRUTH about it.
##
## Every recording has noise, an offset, ramps and one to three channels.  Each further trait is drawn
## by itself, so that they mix; TRUTH.traits names those that were.  A recording is clean if it has
## air on both sides and none of the faults.  TRUTH.force is what the tool felt, without ripple, at
## each sample; TRUTH.plateaus has the first and last sample of each steady part.

function [signal, truth] = made_up_recording (seed)

  states = {rand("state"), randn("state")};
  rand ("state", seed);
  randn ("state", seed);
  between = @(low, high) low + (high - low) * rand ();
  decades = @(low, high) low * (high / low) ^ rand ();
  whole = @(most, count) ceil (most * rand (count, 1));  # as randi differs between versions of Octave
  ordinary = struct ("several_cuts", 0.25, "steps", 0.07, "teeth", 0.3, "slow_entry", 0.1, "overshoot", 0.15,
                     "wear", 0.25, "wander", 0.3, "filtered", 0.4, "hum", 0.2, "drift", 0.4, "large_offset", 0.15);
  faults = struct ("heavy_noise", 0.08, "leakage", 0.12, "rubbing", 0.12, "padding", 0.1, "reset", 0.04,
                   "dropouts", 0.08, "spikes", 0.06, "burst", 0.04, "late_start", 0.15, "early_stop", 0.15);
  has = structfun (@(chance) rand () < chance, ordinary, "UniformOutput", false);
  truth.is_clean = true;
  for [chance, name] = faults
    has.(name) = rand () < chance;
    truth.is_clean &= ! has.(name);
  endfor
  truth.traits = fieldnames (has)(cell2mat (struct2cell (has)))';

  ## Forces are shares of the first cut's, and places are shares of the whole test.
  n = round (decades (4000, 20000));
  rate = n / decades (5, 40);
  x = (0:n-1)' / n;
  channels = whole (3, 1);
  ramp = @(from, length) min (max ((x - from) / length, 0), 1);
  cuts = merge (has.several_cuts || has.steps, 1 + whole (3, 1), 1);
  first = between (0.04, 0.3);
  pitch = (between (0.65, 0.96) - first) / cuts;
  [load, rub, plateaus] = deal (zeros (n, 1), zeros (n, 1), zeros (cuts, 2));
  wear = has.wear * between (-0.05, 0.15);
  for k = 1:cuts
    from = first + (k - 1) * pitch;
    length = pitch * merge (has.steps || k == cuts, 1, between (0.55, 0.85));
    exit = length * decades (0.005, 0.12);
    entry = merge (has.slow_entry && ! has.steps, length * between (0.2, 0.5), exit);
    if (has.steps)
      load += merge (k == 1, 1, between (0.2, 0.6)) * ramp (from, entry);
      load .*= 1 - (k == cuts) * ramp (from + length - exit, exit);
    else
      level = merge (k == 1, 1, decades (0.3, 3));
      shape = ramp (from, entry) - ramp (from + length - exit, exit);
      shape .*= 1 + has.overshoot * between (0.1, 0.4) * exp (-abs (x - from - entry) / (0.02 * length));
      load += level * shape .* (1 + wear * (x - from) / length);
    endif
    plateaus(k, :) = n * [from + entry, from + length - exit];
  endfor
  if (has.rubbing)  # after the last cut: it lasts, fades, or ends as the tool is drawn back
    stop = from + length;
    rub = between (0.03, 0.15) * load(round (plateaus(end))) * ramp (stop - exit, exit) ...
          .* exp (-max (x - stop, 0) * (rand () < 0.5) / decades (0.03, 0.3)) .* (1 - ramp (stop + decades (0.03, 0.4), 0.01));
  endif
  unit = @(values) values / norm (values);
  smooth = @(white, memory) filter (sqrt (1 - exp (-2 / memory)), [1, -exp(-1 / memory)], white);
  load .*= 1 + has.wander * decades (0.005, 0.03) * smooth (randn (n, 1), n * decades (0.002, 0.02));
  direction = unit (randn (1, channels));
  felt = load .* direction + rub .* unit (direction + 0.3 * randn (1, channels));

  force = felt;
  if (has.teeth)  # half a sine for each tooth, with runout, and a mean of 1
    period = decades (8, min (n * pitch / 60, 0.2 * rate) + 8);
    duty = between (0.25, 1);
    phase = mod ((1:n)' / period, 1) / duty;
    runout = between (0, 0.2) * (-1) .^ floor ((1:n)' / period);
    force .*= (phase < 1) .* sin (pi * phase) * pi / (2 * duty) .* (1 + runout);
  endif
  air_noise = merge (has.heavy_noise, between (0.1, 0.5), decades (0.001, 0.03));
  cut_noise = (rand () < 0.8) * decades (0.02, 0.15);
  white = randn (n, channels) / sqrt (channels);
  memory = merge (has.filtered && ! has.heavy_noise, decades (1, 10), 0.01);
  force += smooth (white, memory) .* (air_noise + cut_noise * (load + rub));
  force += has.hum * decades (0.003, 0.05) * sin (2 * pi * 50 * (1:n)' / rate) .* unit (randn (1, channels));
  if (has.leakage)  # a charge amplifier, whose time constant is 3 to 100 times the test
    force = filter ([1, -1], [1, -exp(-1 / (n * decades (3, 100)))], force);
  endif
  force += merge (has.large_offset, decades (0.3, 10), decades (0.003, 0.2)) * unit (randn (1, channels));
  force += has.drift * decades (0.01, 0.3) * x .* unit (randn (1, channels));

  if (has.spikes)
    force(whole (numel (force), 8)) += 5 + 45 * rand (8, 1);
  endif
  if (has.burst)
    force(abs (x - rand ()) < pitch * decades (0.001, 0.01), :) = between (20, 50);
  endif
  for k = 1:3 * has.dropouts  # as NaN, as zeros, or as the last value again
    lost = whole (n - 400, 1) + (1:39 + whole (111, 1));
    force(lost, :) = repmat ({NaN(1, channels), zeros(1, channels), force(lost(1), :)}{whole(3, 1)}, numel (lost), 1);
  endfor

  ## A late start is anywhere up to the middle of the first cut, and an early stop likewise.
  start = 1 + has.late_start * round (between (0.5 * first * n, mean (plateaus(1, :)) - 0.1 * diff (plateaus(1, :))));
  stop = merge (has.early_stop, round (between (mean (plateaus(end, :)) + 0.1 * diff (plateaus(end, :)),
                                                (plateaus(end) + n) / 2)), n);
  blank = @(share) zeros (round (share * (stop - start)), channels);
  [head, tail] = deal (blank (has.reset * between (0.02, 0.1)), blank (has.padding * decades (0.05, 2)));
  scale = decades (10, 3000);
  signal.force = scale * [head; force(start:stop, :); tail];
  signal.time = (0:rows (signal.force) - 1)' / rate;
  truth.force = scale * [head; felt(start:stop, :); tail];
  truth.plateaus = round (min (max (plateaus, start), stop)) - start + 1 + rows (head);

  ## The standard error that noise leaves in a mean over the plateau, less one over the nearest air.
  air = max ([first * n - start, stop - n * (from + length), 0.01 * n]);
  level = norm (truth.force(round (mean (truth.plateaus, 2)), :), 2, "rows");
  truth.error = sqrt (coth (1 / (2 * memory))
                      * ((scale * air_noise + cut_noise * level) .^ 2 ./ diff (truth.plateaus, 1, 2) + (scale * air_noise) ^ 2 / air));
  rand ("state", states{1});
  randn ("state", states{2});

endfunction
