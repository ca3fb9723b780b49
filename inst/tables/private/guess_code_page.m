## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The code page in which a file that is not UTF-8 makes most sense.  Digits are
## the same in all of them, so only units and words depend on the answer; where
## the words stay doubtful, this warns.

function best = guess_code_page (request, bytes)
  western = {"windows-1252", "CP437", "CP850", "MACINTOSH"};
  pages = [western, {"windows-1250", "windows-1251", "GBK", "CP932", "CP949"}];
  sample = lines_beyond_ascii (bytes);
  best = pages{1};
  best_score = -Inf;
  doubtful = true;
  for i = 1:numel (pages)
    try
      text = native2unicode (sample, pages{i});
    catch
      continue;  # not known to this system's iconv, or not valid in it
    end_try_catch
    ## The page that shows the most units wins; of equals, the one with the fewest odd characters.
    ## Only western words are known here, so any other page counts as having the most odd characters.
    [units, unexplained] = plausibility (text);
    oddness = merge (i <= numel (western), unexplained, Inf);
    score = units + 0.5 / (1 + oddness);
    if (score > best_score)
      best = pages{i};
      best_score = score;
      doubtful = (unexplained > 0);
    endif
  endfor
  if (doubtful)
    warning ("machining:encoding-guessed",
             ["%s: \"%s\" is not UTF-8 and was read as %s; if its words ", ...
              "look wrong, give its \"encoding\"\n"], request.caller,
             request.file, best);
  endif
endfunction

## Up to 100 lines with a byte above 127, from the first 64 KiB piece that has one.
function sample = lines_beyond_ascii (bytes)
  piece = 2^16;
  for from = 1:piece:numel (bytes)
    if (max (bytes(from:min (from + piece - 1, end))) > 127)
      break;
    endif
  endfor
  sample = bytes(max (1, from - 64):min (from + piece + 64, end))';
  line = cumsum (sample == 10 | sample == 13);
  sample = sample(ismember (line, unique (line(sample > 127))(1:min (end, 100))));
  sample = [sample(sample != 0), 10];
endfunction

## The count of units such as µm, ° and N/mm² (and of the commonest Chinese headings), and of the
## characters beyond ASCII that are neither in a unit, nor an accented letter in a word, nor usual
## punctuation.
function [units, unexplained] = plausibility (text)
  unit = ['[µμ](m|s|in)(?![a-z])|(?<=[[(\d,;\t ])°(?=[CF]?([]),;\s"]|$))', ...
          '|(?<=/m|/mm|/s|/cm|\[mm|\(mm)[²³]'];
  letter = '[À-ÖØ-öø-ÿ]';
  word = ['(?<=[a-z])[ß-öø-ÿ]{1,2}|(?<![a-zA-Z])' letter '(?=[a-z])|(?<=[A-Z])' letter '{1,2}'];
  punctuation = '[–—‘’“”±×€·]|(?<=\d)\x{A0}|\x{A0}(?=[\d[(])';
  units = numel (regexp (text, unit));
  chinese = numel (regexp (text, '切削|进给|吃刀|切深'));  # cutting, feed, depth
  if (chinese > 0)
    units += 2 * chinese;
    text = regexprep (text, '[\x{3000}-\x{9FFF}\x{FF00}-\x{FFEF}]', "a");
  endif
  text = regexprep (text, {unit, word, punctuation}, "a");
  unexplained = numel (regexp (text, '[^\x00-\x7F]'));
endfunction
