## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {} save_material (@var{name}, @var{fit}, @dots{})
## @deftypefnx {} {} save_material (@var{name}, @var{constant}, @var{value}, @dots{})
## @deftypefnx {} {@var{file} =} save_material (@dots{})
## Add a material to your own file, for @code{work_material} to find.
##
## Give the constants as one fit or several, or as pairs of a name and a value, such
## as @code{"K_cut", 1800}.  Each is one number in the package's units, and is saved
## without rounding.
##
## From a struct, only what describes the material is saved: not a fit's
## @code{stats}, nor a tool's angles, nor a shear angle if there is also a chip
## ratio.  If a material has formulas for its friction angle and chip ratio, these
## are saved, and not their values at one rake.  The field @code{basis} is saved too,
## so that the material knows which model it is for.  An @code{empirical_fit} is saved
## whole, so that @code{predict_forces} gives the same forces and intervals from the
## material.
##
## The options are:
##
## @table @code
## @item "source"
## Where the constants are from.  By default, that you saved them, and when.
##
## @item "range"
## The conditions in which they were measured.
##
## @item "force_law"
## The law that @code{turning_forces} and @code{milling_forces} are to take by
## default, such as @qcode{"kienzle"}.  If you save a copy of a material, its default
## is kept, unless a later argument brings the constants of another law.
##
## @item "file"
## The table to add to.  By default it is the one that @code{work_material}
## reads by default.
##
## @item "replace"
## True to replace a material of this name that is in the file already.  It keeps
## its other names, those in the column @code{also}.
## @end table
##
## The whole file is written anew.  So that nothing of yours is lost, a file with a
## title line or other columns is refused, and so is a workbook.
## If the write fails, the file stays as it was.
##
## @example
## @group
## file = tempname ();
## fit = edge_force_fit (machining_data ("law_feed_series"));
## save_material ("Lecture alloy", fit, "source", "Four tests", "file", file);
## printf ("%.0f MPa\n", work_material ("lecture alloy", "file", file).K_cut)
##   @print{} 1484 MPa
## delete (file);
## @end group
## @end example
## @seealso{work_material, edge_force_fit, kienzle_fit}
## @end deftypefn

function file = save_material (name = "", varargin)
  if (! __mc__.is_text_row (name) || isempty (material_key (name)))
    error ("machining:invalid-input",
           "save_material: the first argument must be the material's name, with a letter or a digit in it");
  endif
  defaults = struct ("source", "", "range", "", "force_law", "", "replace", false);
  [options, rest] = material_request ("save_material", varargin, defaults);
  row = new_row (strtrim (name), __mc__.named_arguments ("save_material", [{name}, laws_or_values(rest)], 2), options);
  [list, marks] = existing_rows (options.file);

  at = find (strcmp (material_key (name), cellfun (@material_key, list.name, "UniformOutput", false)));
  if (isempty (at))
    at = numel (list.name) + 1;
  elseif (! options.replace)
    error ("machining:invalid-input",
           "save_material: \"%s\" has a material \"%s\" already; choose another name, or add \"replace\", true",
           options.file, list.name{at});
  else
    row.also = list.also{at};
  endif
  write_materials (with_row (list, at, row), options.file, marks);
  if (nargout > 0)
    file = options.file;
  endif
endfunction

## A material may give its friction angle or chip ratio as a law of the rake, which work_material
## evaluates at one rake.  The law is saved, and not that value.  But a value that the user set, in
## that struct or in a later argument, is saved in place of the law.
function args = laws_or_values (args)
  [~, coefficients] = material_constants ();
  is_friction = strncmp (coefficients, "friction", 8);
  laws = struct ("friction_angle", {coefficients(is_friction)}, "chip_ratio", {coefficients(! is_friction)});
  for k = find (cellfun (@(arg) isstruct (arg) && isscalar (arg) && any (isfield (arg, coefficients)), args))(:)'
    args{k} = without_evaluated (args{k}, coefficients);
    later = __mc__.named_arguments ("save_material", args, k);
    for [law, value] = laws
      if (any (strcmp (value, cellfun (@__mc__.ascii_lower, later(:, 1), "UniformOutput", false))))
        args{k} = rmfield (args{k}, law(isfield (args{k}, law)));
      endif
    endfor
  endfor
endfunction

function material = without_evaluated (material, coefficients)
  if (! (isfield (material, "basis") && isscalar (material.basis) && isfield (material.basis, "settings")))
    return;
  endif
  only = @(from, names) rmfield (from, setdiff (fieldnames (from), names));
  cut = only (material.basis.settings, {"rake", "thickness"});
  warning ("off", "machining:extrapolation", "local");
  evaluated = only (__machining__ ("work_material", only (material, coefficients), cut), {"friction_angle", "chip_ratio"});
  for [value, name] = evaluated
    if (isfield (material, name) && isequaln (material.(name), value))
      material = rmfield (material, name);
    endif
  endfor
  if (! any (isfield (material, {"friction_angle", "chip_ratio"})))
    material.basis.settings = rmfield (material.basis.settings, fieldnames (cut));
  endif
endfunction

function row = new_row (name, pairs, options)
  row = struct ("name", name, "also", "", "range", options.range, "source", options.source, "empirical", "");
  constants = material_constants ();
  bases = {};
  [named_law, since_named] = deal ("", struct ());
  for k = 1:rows (pairs)
    [given, value, is_pair] = pairs{k, :};
    constant = [constants{strcmp (__mc__.ascii_lower (given), __mc__.ascii_lower (constants))}];
    if (! isempty (constant))
      __machining__ ("check_constant", "save_material", constant, value);
      row.(constant) = since_named.(constant) = full (double (value));
    elseif (is_pair)
      refuse_constant (given, constants);
    elseif (strcmp (given, "basis") && isstruct (value) && isscalar (value))
      bases{end+1} = value;
    elseif (strcmp (given, "empirical"))
      row.empirical = empirical_as_text (value);
    elseif (strcmp (given, "force_law") && __mc__.is_text_row (value))
      [named_law, since_named] = deal (value, struct ());
    elseif (strcmp (given, "source") && __mc__.is_text_row (value) && isempty (options.source))
      row.source = value;
    endif
  endfor
  row.basis = basis_as_text (bases);
  ## Given both, a model would use the shear angle, which holds at one rake only.  So keep the ratio.
  if (all (isfield (row, {"shear_angle", "chip_ratio"})))
    row = rmfield (row, "shear_angle");
  endif
  if (! any (isfield (row, constants)))
    error ("machining:missing-input", "save_material: there is no constant to save; give a fit, or pairs such as \"shear_stress\", 400");
  elseif (isempty (row.source))
    row.source = ["Saved by the user on " strftime("%Y-%m-%d", localtime (time ()))];
  endif
  row.force_law = default_law (row, __mc__.ascii_lower (options.force_law), named_law, since_named);
endfunction

## The force law to save with ROW: LAW, if the user gave one.  A material among the arguments may have
## NAMED its own; but if constants were given after it (SINCE_NAMED), the law that uses them wins.
function law = default_law (row, law, named, since_named)
  [laws, all_laws] = material_force_laws (row);
  if (isempty (law))
    if (! isempty (named))
      law = [material_force_laws(since_named), laws(strcmp (laws, named)), {""}]{1};
    endif
  elseif (! any (strcmp (law, all_laws)))
    error ("machining:invalid-input", "save_material: \"force_law\" must be one of \"%s\"", strjoin (all_laws, "\", \""));
  elseif (! any (strcmp (law, laws)))
    error ("machining:missing-input", "save_material: \"force_law\" is \"%s\", but none of the constants are for that law", law);
  endif
endfunction

function refuse_constant (given, constants)
  nearest = __machining__ ("nearest_of", given, constants);
  advice = ["the constants are " strjoin(constants, ", ")];
  if (nearest)
    advice = ["the nearest is \"" constants{nearest} "\""];
  endif
  error ("machining:unknown-input", "save_material: \"%s\" is not a constant of a material; %s", given, advice);
endfunction

function [list, marks] = existing_rows (file)
  list = struct ("name", {{}}, "also", {{}}, "range", {{}}, "source", {{}}, "basis", {{}}, "force_law", {{}}, "empirical", {{}});
  marks = {};
  if (! isfile (file))
    return;
  endif
  [list, info] = read_materials ("save_material", file);
  if (! isempty (info.ignored) || ! strcmp (info.format, "table") || info.header_line > 1)
    error ("machining:bad-file",
           ["save_material: \"%s\" has a title, columns that are not constants, or a workbook's format, ", ...
            "which saving would lose; add the row yourself, or save to another \"file\""], file);
  elseif (strcmp (info.separator, ";"))
    marks = {"separator", ";", "decimal", ","};
  endif
endfunction

function list = with_row (list, at, row)
  count = max (at, numel (list.name));
  for name = unique ([fieldnames(list); fieldnames(row)], "stable")(:)'
    if (! isfield (list, name{1}))
      list.(name{1}) = NaN (count, 1);
    endif
    if (iscell (list.(name{1})))
      list.(name{1}){at, 1} = row.(name{1});
    elseif (isfield (row, name{1}))
      list.(name{1})(at, 1) = row.(name{1});
    else
      list.(name{1})(at, 1) = NaN;
    endif
  endfor
endfunction

function write_materials (list, file, marks)
  words = struct ("also", {list.also}, "range", {list.range});
  ## These columns are written only if a material uses them, since release 1.0 does not know them.
  for name = {"basis", "force_law", "empirical"}
    if (! all (cellfun ("isempty", list.(name{1}))))
      words.(name{1}) = list.(name{1});
    endif
  endfor
  try
    cutting_table (rmfield (list, {"also", "range", "basis", "force_law", "empirical"}), "other", words, "file", file, marks{:});
  catch failure
    error (failure.identifier, "save_material: %s", regexprep (failure.message, '^\w+: ', ""));
  end_try_catch
endfunction

%!demo
%! ## Keep a fit, and use it by name.
%! file = tempname ();
%! save_material ("Lecture alloy", kienzle_fit (machining_data ("law_feed_series")), "file", file);
%! kienzle_forces (work_material ("Lecture alloy", "file", file), "width", 2, "thickness", 0.1)
%! delete (file);
