## SPDX-FileCopyrightText: 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The requested file as UTF-8 bytes, and the encoding that it had.  A sheet of
## a workbook comes as tab-separated text, with the encoding "spreadsheet".

function [bytes, encoding] = file_as_utf8 (request)
  bytes = read_bytes (request);
  found = __machining__ ("text_encoding", bytes);
  encoding = request.encoding;
  if (any (strcmp (found, {"zip", "xls"})))
    bytes = spreadsheet_text (request, bytes, found);
    encoding = "spreadsheet";
    return;
  elseif (! isempty (request.sheet))
    refuse_file (request, "it is not a workbook, so it has no \"sheet\"");
  elseif (isempty (encoding) && strcmp (found, "binary"))
    refuse_file (request, ["it is not text; export it as CSV or text from ", ...
                           "the program that wrote it"]);
  elseif (isempty (encoding) && strcmp (found, "legacy"))
    encoding = guess_code_page (request, bytes);
  elseif (isempty (encoding) || same_family (encoding, found))
    encoding = found;
  endif

  if (! strcmp (encoding, "UTF-8") || ! strcmp (found, "UTF-8"))
    pieces = decoded_pieces (request, bytes, encoding);
    bytes = [];  # so that the file is in memory twice at most
    bytes = vertcat (pieces{:});
    if (! strcmp (__machining__ ("text_encoding", bytes), "UTF-8"))
      refuse_encoding (request, encoding);
    endif
  endif
endfunction

## "UTF-16" leaves the byte order to the file.
function yes = same_family (encoding, found)
  yes = strncmp ([strrep(ascii_lower (encoding), "-", "") "."],
                 [regexprep(ascii_lower (found), '-|[lb]e$', "") "."], 6);
endfunction

function refuse_encoding (request, encoding)
  refuse_file (request, ["it cannot be decoded as %s; give its ", ...
                         "\"encoding\", such as \"windows-1252\""], encoding);
endfunction

## Piece by piece, since fread needs twice the memory of what it returns and
## cannot be interrupted.
function bytes = read_bytes (request)
  limit = 2^31 - 1;
  piece = 2^20;
  path = tilde_expand (request.file);
  [info, failed, reason] = stat (path);
  if (failed)
    refuse_file (request, "it cannot be opened: %s (the current folder is %s)",
                 reason, pwd ());
  elseif (! S_ISREG (info.mode))
    refuse_file (request, "it is a folder or a device, not a file");
  elseif (info.size == 0)
    refuse_file (request, "it is empty");
  elseif (info.size > limit)
    error ("machining:too-large",
           "%s: \"%s\" has %.1f GiB, and the limit is 2 GiB; export it in parts",
           request.caller, request.file, info.size / 2^30);
  endif
  __machining__ ("table_memory", info.size);

  [fid, reason] = fopen (path, "rb");
  if (fid < 0)
    refuse_file (request, "it cannot be opened: %s", reason);
  endif
  unwind_protect
    bytes = zeros (info.size, 1, "uint8");
    for from = 1:piece:info.size
      to = min (from + piece - 1, info.size);
      part = fread (fid, to - from + 1, "*uint8");
      if (numel (part) <= to - from)
        refuse_file (request, "it could not be read to its end");
      endif
      bytes(from:to) = part;
    endfor
  unwind_protect_cleanup
    fclose (fid);
  end_unwind_protect
endfunction

function pieces = decoded_pieces (request, bytes, encoding)
  piece = 2^22;
  wide = any (strncmp (ascii_lower (encoding), {"utf-16", "utf-32"}, 6));
  pieces = {};
  from = 1;
  if (numel (bytes) > 3 && isequal (bytes(1:3)', [0xEF 0xBB 0xBF]))
    from = 4;
  endif
  while (from <= numel (bytes))
    to = min (from + piece - 1, numel (bytes));
    while (to < numel (bytes) && splits_character (bytes, to, wide, encoding)
           && to < from + piece + 4096)
      to = min (to + 1 + 3 * wide, numel (bytes));
    endwhile
    part = bytes(from:to);
    if (wide || max (part) > 127 || from == 1)
      try
        part = uint8 (native2unicode (part', encoding))(:);
      catch
        refuse_encoding (request, encoding);
      end_try_catch
    endif
    pieces{end+1} = part;
    from = to + 1;
  endwhile
endfunction

function yes = splits_character (bytes, last, wide, encoding)
  if (wide)
    high = bytes(last - (ascii_lower (encoding(end-1)) == "b"));
    yes = (high >= 0xD8 && high <= 0xDB);  # the first half of a surrogate pair
  else
    yes = (bytes(last) > 127);
  endif
endfunction
