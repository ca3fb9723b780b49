## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{m} =} work_material (@var{name})
## @deftypefnx {} {@var{m} =} work_material (@var{name}, "rake", @var{rake}, "thickness", @var{thickness})
## @deftypefnx {} {@var{m} =} work_material (@dots{}, "file", @var{file})
## @deftypefnx {} {} work_material ()
## @deftypefnx {} {@var{names} =} work_material ()
## The cutting constants of a metal, to estimate forces without a cutting test.
##
## @var{name} is a grade as on a drawing, by its AISI, EN, JIS or trade name, or a
## class of similar grades, such as @qcode{"Brass"}.
## @qcode{"C45"}, @qcode{"AISI 1045"},
## @qcode{"1.0503"} and @qcode{"S45C"} are one steel.  Case and punctuation do
## not count.  With no name, list the materials, their force laws, and how far
## to trust them.
##
## @var{m} is a struct to pass whole to a model, as in @code{help turning_forces}.
## It has the constants, @code{name}, @code{source}, and in @code{force_law}
## the law that @code{turning_forces} and @code{milling_forces} take by default.
## A grade with no constants of its own for @code{kienzle_forces} has its class's, and
## @code{other.kienzle_from} names the class.  @code{other.range} tells where the
## constants hold, if that is known.  The field @code{basis} lets a model warn when
## they were found for another model, or far from your cut.
##
## The friction angle of Ti6Al4V depends on the @code{rake} in degrees, and its
## chip ratio on the rake and the @code{thickness} in mm (or the @code{feed}).
## The coefficients of these formulas, such as @code{friction_per_rake}, are fields
## of @var{m}, and a model evaluates them for its own cut.  To see the values
## yourself, give the rake and the thickness here, as arrays or in a struct:
##
## @verbatim
## friction_angle = 19.1 + 0.29 rake
## chip_ratio     = (1.755 - 0.028 rake) thickness^(0.331 - 0.0082 rake)
## @end verbatim
##
## Your own materials are rows in a table, which @code{save_material} or a
## spreadsheet can write.  It needs a column @code{name}, and a column for each
## constant under the package's name for it.  The table is @var{file}, or else the
## file named by the environment variable @env{MACHINING_MATERIALS}, or else
## @file{machining_materials.csv} in your home folder.  Where one of yours has
## the name of one of the package's, yours is used.
##
## Limits.  A constant holds for the tool, speed and lubrication of its tests.
## Expect errors of 10 to 30% in the cutting force elsewhere, and more in the
## others.  A grade is assumed to have the heat treatment and hardness of its class.
##
## @example
## @group
## disp (work_material ("1.0503").name)
##   @print{} C45
## ti = work_material ("ti-6al-4v", "rake", 10, "thickness", 0.05);
## printf ("%g MPa, %g deg\n", ti.shear_stress, ti.friction_angle)
##   @print{} 613 MPa, 22 deg
## @end group
## @end example
##
## Reference: each material's @code{source}.
## @seealso{save_material, turning_forces, milling_forces, kienzle_forces}
## @end deftypefn

function material = work_material (varargin)
  listing = (nargin == 0 || (nargin == 2 && __mc__.is_text_row (varargin{1})
                             && strcmp (__mc__.ascii_lower (varargin{1}), "file")));
  if (! listing && ! (__mc__.is_text_row (varargin{1}) && ! isempty (varargin{1})))
    error ("machining:invalid-input",
           "work_material: the first argument must be a material's name, such as \"Ti6Al4V\"");
  endif
  [options, cut, named] = material_request ("work_material", varargin(2 - listing:end), struct ());
  materials = all_materials (options.file, named);

  if (! listing)
    material = at_cut (find_material (materials, varargin{1}), cut);
  elseif (nargout > 0)
    material = {materials.name}';
  else
    list_materials (materials);
  endif
endfunction

## The user's materials, and then the package's.  A user's material that shares a name with a shipped
## one replaces it, and inherits its other names.  A standalone one (see shipped_materials) is
## replaced only if the main names match, since scripts rely on its constants.
function materials = all_materials (file, must_exist)
  [materials, standalone] = shipped_materials ();
  if (! must_exist && ! isfile (file))
    return;
  endif
  own = material_rows (file);
  hidden = false (size (materials));
  taken = [own.keys];
  for k = 1:numel (own)
    own(k).trust = "Your own";
    own(k).source = merge (isempty (own(k).source), file, own(k).source);
    for ours = nonzeros (cellfun (@(key) material_index (materials, key), own(k).keys))(:)'
      if (! hidden(ours) && (! standalone(ours) || strcmp (own(k).keys{1}, materials(ours).keys{1})))
        hidden(ours) = true;
        own(k).keys = [own(k).keys, materials(ours).keys(! ismember (materials(ours).keys, taken))];
        own(k).class = materials(ours).class;
      endif
    endfor
  endfor
  materials = [own, materials(! hidden)];
endfunction

function one = find_material (materials, name)
  key = material_key (name);
  index = material_index (materials, key);
  if (index)
    one = materials(index);
    return;
  endif
  nearest = nearest_key (key, [materials.keys]);
  if (! isempty (nearest))
    error ("machining:unknown-input",
           "work_material: unknown material \"%s\"; the nearest is \"%s\", and work_material () lists them all",
           name, materials(material_index (materials, nearest)).name);
  endif
  error ("machining:unknown-input",
         ["work_material: unknown material \"%s\"; work_material () lists them all, with classes such as ", ...
          "\"Medium-carbon steel\" for a grade that is not there"], name);
endfunction

## Other digits make another grade, however alike they look: 1075 is a steel, and 7075 is not.
function nearest = nearest_key (key, keys)
  digits = @(key) key(key >= "0" & key <= "9")(:)';
  as_misread = @(key) strrep (strrep (key, "l", "1"), "o", "0");
  if (! isempty (digits (key)))
    keys = keys(strcmp (cellfun (digits, keys, "UniformOutput", false), digits (key))
                | strcmp (as_misread (keys), as_misread (key)));
  endif
  at = [];
  if (! isempty (keys) && numel (key) > 2)
    at = [nonzeros(__machining__ ("nearest_of", key, keys)), find(strncmp (keys, key, numel (key)))];
  endif
  nearest = [keys(at), {""}]{1};
endfunction

function material = at_cut (one, cut)
  [~, law_names] = material_constants ();
  names = fieldnames (one.constants);
  is_law = ismember (names, law_names);
  material = one.constants;
  dependent = __machining__ ("work_material", rmfield (one.constants, names(! is_law)), cut{:});
  basis = basis_from_text (one.basis);
  for [value, name] = rmfield (dependent, "valid")
    if (! any (strcmp (name, {"rake", "thickness"})))
      material.(name) = value;
    elseif (any (is_law))
      basis.settings.(name) = value;
    endif
  endfor

  if (! isempty (one.force_law))
    material.force_law = one.force_law;
  endif
  if (! isempty (one.empirical))
    material.empirical = empirical_from_text (one.empirical);
  endif
  material.name = one.name;
  material.source = one.source;
  material.other = one.other;
  for text = {"range", "note"}
    if (! isempty (one.(text{1})))
      material.other.(text{1}) = one.(text{1});
    endif
  endfor
  if (! isempty (one.basis) || numfields (basis.settings) > 0)
    material.basis = basis;
  endif
endfunction

%!demo
%! ## The same cut in five materials, from handbook constants.
%! for name = {"6061", "GG25", "S235", "42CrMo4", "Inconel 718"}
%!   r = kienzle_forces (work_material (name{1}), "depth", 2, "feed", 0.25, "speed", 150);
%!   printf ("%-12s %5.0f N %5.0f W\n", name{1}, r.F_cut, r.power);
%! endfor
