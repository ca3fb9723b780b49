## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} predict_forces (@var{fit}, @var{cut}, @dots{})
## @deftypefnx {} {@var{r} =} predict_forces (@dots{}, "confidence", @var{level})
## Predict the forces of a cut from any fit, with error bars.
##
## @var{fit} comes from any of the fits of forces, such as @code{empirical_fit} or
## @code{edge_force_fit}, and knows which model it is for.  Describe the cut as you
## would for that model, in structs or in pairs of a name and a value; arrays give
## many cuts at once (see @code{help machining}).  Describe the tool again too: an
## @code{edge_force_fit} with a nose radius needs @code{nose_radius} and
## @code{edge_angle}, and a @code{milling_fit} needs the cutter.
##
## For each force that was fitted, @var{r} has three fields in N:
##
## @verbatim
## F_cut                   the prediction
## F_cut_low, F_cut_high   the interval in which one more test will fall
## @end verbatim
##
## @noindent
## That test falls into the interval with the probability @var{level}, by default
## 0.95.  It allows for the scatter of a single test and for the uncertainty of
## the constants.  With @qcode{"outputs"} you can name some of the forces, or
## other outputs of the model, such as @code{power}; those have no interval.
##
## Limits.  The interval assumes that the model is right and that new tests
## scatter like the old.  Far outside the tested range it can be too narrow, and
## there is a warning.  @code{fit.stats.cv} shows how the fit does on tests that
## it has not seen.
##
## @example
## @group
## fit = edge_force_fit (machining_data ("law_feed_series"));
## r = predict_forces (fit, "width", 1, "thickness", 0.11);
## printf ("%.0f N, from %.0f to %.0f\n", r.F_cut, r.F_cut_low, r.F_cut_high)
##   @print{} 191 N, from 185 to 197
## @end group
## @end example
## @seealso{empirical_fit, edge_force_fit, kienzle_fit, milling_fit, tlb_fit, slipline_fit}
## @end deftypefn

function r = predict_forces (varargin)
  [fit, args] = take_fit (varargin);
  [options, ~, args] = __mc__.parse_options ("predict_forces", args, struct ("confidence", 0.95));
  confidence = options.confidence;
  if (! (isnumeric (confidence) && isscalar (confidence) && isreal (confidence) && confidence > 0 && confidence < 1))
    error ("machining:invalid-input",
           "predict_forces: \"confidence\" must be one number between 0 and 1, such as 0.95 for 95%%");
  endif
  confidence = full (double (confidence));
  if (isfield (fit, "empirical") || strncmp (fit.basis.model, "empirical", 9))
    r = __machining__ ("predict_empirical", fit, confidence, args{:});
    return;
  elseif (! (isfield (fit, "stats") && isfield (fit.stats, "forces") && isscalar (fit.stats)))
    error ("machining:invalid-input",
           ["predict_forces: these constants have no statistics, so there can be no error bars; pass the fit ", ...
            "itself, or call %s for the forces alone"], strtok (fit.basis.model, " ;"));
  endif

  [options, named, args] = __mc__.parse_options ("predict_forces", args, struct ("outputs", []));
  outputs = merge (isempty (named), fit.stats.forces, options.outputs);
  if (ischar (outputs) || iscellstr (outputs))
    outputs = regexprep (outputs, '_(low|high)$', "");
  endif
  r = __machining__ ("predict", fit, confidence, "outputs", outputs, args{:});
  r = orderfields (r, [bounds_beside_forces(rmfield (r, "valid")), {"valid"}]);
endfunction

function [fit, args] = take_fit (args)
  has_basis = @(x) isstruct (x) && isscalar (x) && isfield (x, "basis") && isscalar (x.basis) ...
                   && isfield (x.basis, "model") && __mc__.is_text_row (x.basis.model);
  candidates = cellfun (has_basis, args);
  at = [find(candidates & cellfun (@(x) isfield (x, "stats"), args)), find(candidates, 1)];
  if (isempty (at))
    error ("machining:missing-input",
           "predict_forces: the first argument must be a fit, such as empirical_fit (tests), with its \"basis\" and \"stats\"");
  endif
  fit = args{at(1)};
  args(at(1)) = [];
endfunction

## F_cut, F_cut_low, F_cut_high, F_feed, ...
function names = bounds_beside_forces (r)
  names = fieldnames (r)';
  [~, owner] = ismember (regexprep (names, '_(low|high)$', ""), names);
  [~, order] = sort (owner);
  names = names(order);
endfunction

%!demo
%! ## Four tests pin the line down only loosely.
%! tests = machining_data ("law_feed_series");
%! thickness = 0.03:0.005:0.2;
%! r = predict_forces (edge_force_fit (tests), "width", 1, "thickness", thickness);
%! plot (tests.thickness, tests.F_cut, "o", thickness, r.F_cut, "k-", thickness, [r.F_cut_low; r.F_cut_high], "k:");
%! xlabel ("Uncut thickness (mm)");
%! ylabel ("Cutting force (N)");
%! legend ("Tests", "Prediction", "95% of new tests", "location", "northwest");
