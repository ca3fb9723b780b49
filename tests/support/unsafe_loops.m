## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The expressions of those "for" loops in CODE that might be given an array without rows.
##
## From Octave 10 a loop turns once for each column even then, as for the 0x1 that find and unique
## can return.  These forms are safe: a range, X(:)', fieldnames (X)', a cell literal, a string,
## numbers in brackets, and "for [value, name] = X".  Examples in help and test blocks count too.

function found = unsafe_loops (code)
  code(code > 127) = "x";  # so that no excerpt ends within a character
  code = regexprep (code, '\.\.\.[^\n]*\n', " ");
  starts = regexp (code, '(?:^(?:%!|##)?|[,;])[ \t]*(?:par)?for[ (]+\w+ *=(?!=)', "end", "lineanchors");
  found = {};
  for k = 1:numel (starts)
    rest = code(starts(k) + 1:min (end, starts(k) + 2000));
    if (! is_safe (rest))
      found{end+1} = strtrim (strtok (rest, "\n"));
    endif
  endfor
endfunction

function yes = is_safe (text)
  ## Reduce the expression to its outline: a string becomes S, numbers in brackets N, (:) becomes
  ## V, a cell literal or index C, and other brackets B.  Each has an @ before it.
  text = regexprep (text, '"(?:[^"\\\n]|\\.)*"|(?<![\w)\]}.''])''[^''\n]*''', "@S");
  text = regexprep (text, {'\[[-\d., ]*\d\]', '\(:\)'}, {"@N", "@V"});
  do
    before = text;
    text = regexprep (text, {'\{[^][(){}]*\}', '\([^][(){}]*\)|\[[^][(){}]*\]'}, {"@C", "@B"});
  until (strcmp (text, before))
  outline = regexp (text, '^[^\n,;#%]*', "match", "once");
  outline(isspace (outline)) = [];
  forms = {'[^:<>=&|]+(:[^:<>=&|]+){1,2}', '[\w.@]+@V''', 'fieldnames@B''', '@[CSN]'};
  yes = ! isempty (regexp (outline, ['^(' strjoin(forms, "|") ')$'], "once"));
endfunction
