## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The quantity that a heading's LABEL names, or "".  RANK decides between columns that name the
## same one: 3 for the package's own name, 2 for a synonym, 1 for the mean of either.  FORCE is
## whether the label names a force, even one without a name of ours, such as "Fx".
## It knows the released quantities or, if NEWER is true, only the later ones: see quantity_names.

function [name, rank, force] = heading_meaning (label, unit, newer = false)
  persistent vocabularies = cellfun (@vocabulary, nthargout (1:2, @quantity_names));
  words = vocabularies(1 + newer);
  if (strncmp (label, "other.", 6))
    label = "";
  endif
  [name, rank] = whole_meaning (words, label, unit);
  bare = regexprep (label, ['^(mean|average|avg|mittlere)[ _.]+', ...
                            '|[ _,]+\(?(mean|average|avg|mittel|mittelwert)\)?$'],
                    "", "ignorecase");
  if (isempty (name) && numel (bare) < numel (label))
    name = whole_meaning (words, bare, unit);
    rank = ! isempty (name);
  endif
  force = strncmp (name, "F_", 2) || (isempty (name) && names_a_force (__mc__.ascii_lower (label)));
endfunction

function yes = names_a_force (label)
  symbol = '^f[ _]?[xyzcfptrnas]([ _]?\(?[\d+]+\)?)?$|^f[ _]?\d+$|^(f|thrust)$';  # Fx, Fz1+2, F3
  word = '(^|[^a-z])(force|fuerza|forza|força|kraft)([ _]?[xyz\d]|$|[^a-z])|kraft$';
  yes = ! isempty (regexp (label, [symbol "|" word], "once")) ...
        && isempty (regexp (label, 'force[ _](ratio|angle)', "once"));
endfunction

## The words of the quantities NAMES, from their definitions in C.  headings{i} is a key (see
## key_of) for the quantity heading_of{i}, and symbols{i} one for symbol_of{i}.
function words = vocabulary (names)
  ## As a heading, these everyday words seldom mean the fields of a model's second output.
  names = setdiff (names, {"angle", "cutting", "position"})(:)';
  words = struct ("names", {names}, "lower_names", {__mc__.ascii_lower(names)});
  [words.headings, words.heading_of, words.symbols, words.symbol_of] = deal ({});
  quantities = __machining__ ("quantities");
  for q = quantities(ismember ({quantities.name}, names))(:)'
    words.headings = [words.headings, ostrsplit(q.headings, ",")];
    words.heading_of(end+1:numel (words.headings)) = {q.name};
    words.symbols = [words.symbols, ostrsplit(q.symbols, ",")];
    words.symbol_of(end+1:numel (words.symbols)) = {q.name};
  endfor
  ## A name may be spaced freely, except that Fx is the dynamometer's axis and F_x the cutter's.
  names = names(cellfun ("isempty", regexp (names, '^F_[xyz]')));
  words.headings = key_of ([words.headings, names]);
  words.heading_of = [words.heading_of, names];
  words.symbols = key_of (words.symbols);
endfunction

function [name, rank] = whole_meaning (words, label, unit)
  name = [words.names{strcmp(__mc__.ascii_lower (label), words.lower_names)}, ""];
  rank = 3;
  if (! isempty (name))
    return;
  endif
  key = key_of (label);
  name = meaning_of_key (words, key);
  if (isempty (name))
    name = meaning_by_unit (label, key, unit);
  endif

  ## Words and then their symbol: "Cutting force Fc", "depth of cut (ap)".
  parts = regexp (label, '^(.{3,}?)[ ,]+\(?([^ ()]{1,8})\)?$', "tokens", "once");
  if (isempty (name) && ! isempty (parts))
    name = meaning_of_key (words, key_of (parts{1}));
    fitting = [words.headings(strcmp (words.heading_of, name)), ...
               words.symbols(strcmp (words.symbol_of, name))];
    name = merge (any (strcmp (key_of (parts{2}), fitting)), name, "");
  endif
  name = merge (any (strcmp (name, words.names)), name, "");
  rank = 2 * ! isempty (name);
endfunction

function name = meaning_of_key (words, key)
  name = [words.heading_of{find(strcmp (key, words.headings), 1)}, ""];
endfunction

## A label without case, spacing or TeX, and with Greek spelt out: "γ_n" becomes "gamman".
function key = key_of (label)
  key = regexprep (__mc__.ascii_lower (label),
                   {'[\s_.${}\\-]', 'ä|Ä', 'ö|Ö', 'ü|Ü', "′|’", 'γ', 'λ', ...
                    'κ', 'ε', 'β', '[φϕ]'},
                   {"", "ae", "oe", "ue", "'", "gamma", "lambda", ...
                    "kappa", "epsilon", "beta", "phi"});
endfunction

## Symbols that have one meaning only once the unit is known.
function name = meaning_by_unit (label, key, unit)
  [~, dimension] = find_unit (unit);
  name = "";
  if (strcmp (label, "f")
      || (any (strcmp (key, {"f", "fz", "fn", "feedrate"}))
          && any (strcmp (dimension, {"length", "feed"})))
      || (any (strcmp (key, {"s", "ft", "fr"})) && strcmp (dimension, "feed")))
    name = "feed";
  elseif (any (strcmp (key, {"v", "velocity"}))
          && any (strcmp (unit, {"m/min", "sfm", "ft/min"})))
    name = "speed";
  elseif (any (strcmp (label, {"ae", "a_e"})) && strcmp (dimension, "length"))
    name = "radial_depth";
  elseif (strcmp (key, "t") && strcmp (dimension, "time"))
    name = "time";
  endif
endfunction
