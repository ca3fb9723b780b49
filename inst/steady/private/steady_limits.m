## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The numbers in the rules of steady_forces.  None is a law of nature: they were chosen on the
## made-up recordings of tests/support/made_up_recording.m.  doc/measurements.md states the rules.

function limit = steady_limits ()

  ## Blocks and straight pieces
  limit.air_blocks = [256, 2560];  # in the search for air: with autocorrelated noise, and with white
  limit.cut_blocks = [48, 256];    # the same in one cut
  limit.whiteness = 0.15;     # doubling the blocks takes white noise to 0.71 of itself, within this
  limit.fewest_samples = 8;   # in a block, for their scatter to bound the noise of its mean
  limit.air_detail = 0.005;   # the least noise that is assumed, as a share of the range, and
  limit.cut_detail = 0.007;   # as a share of the force; finer detail makes no piece
  limit.quietest = 0.1;       # of that detail; noises below it are not told apart,
  limit.noiseless = 0.01;     # and below this they are rounding
  limit.wiggle = 30;          # times that detail; a piece that rises by less is small,
  limit.swings = 4;           # and small pieces that cross their band this often are a vibration
  limit.clear = 4;            # standard errors, for a difference or a slope to be real,
  limit.likely = 2;           # and for one to be more than a guess
  limit.lasts = 4;            # blocks, for a piece to be a level

  ## Air
  limit.steepest_air = 1.5;   # ranges that it may drift by in the whole recording
  limit.quieter = 2;          # a ratio of standard deviations
  limit.proportional = 1.5;   # noise within this ratio of the force's own fall is a lighter cut's
  limit.near_zero = 0.3;      # of the cut's force
  limit.foot = 0.1;           # of it; a brief level further from zero may be the foot of a ramp
  limit.plain = 2;            # standard deviations of the samples, for a cut to be plain to see,
  limit.stands_out = 3;       # and for anything less than the main cut to be

  ## Cuts and windows, as shares of the main cut's force or length
  limit.faint = 0.02;         # less is no cut, and an error this large gets a warning
  limit.weak = 0.2;           # less, beside a cut, is rubbing or a zero that has moved
  limit.jump = 0.03;          # of the zero across a cut; the mean may then be off by about 2%
  limit.step = 0.04;          # more is a new level, if the force does not wander by as much;
  limit.large_step = 0.1;     # more than this is one even if it does
  limit.knock = 0.03;         # a shorter event is no cut,
  limit.weak_knock = 0.1;     # nor is a weak one this short
  limit.steepest_cut = 0.6;   # the rise of a level over the whole cut, as from wear
  limit.brief = 1 / 6;        # of the longest level in a cut; a shorter one gets no row
  limit.most = 0.7;           # of a cut is window, unless a shorter window is flat beyond doubt
  limit.margin = 0.05;        # left out at each end of a level, where a ramp's foot hides in noise
  limit.unsteady = 0.2;       # the most that the force may move within a window
  limit.many_periods = 100;   # a part of one more hardly moves their mean
  limit.holed = 0.1;          # of a window's samples may be missing without a warning

endfunction
