## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The table in an open text file or workbook: see open_table.

function table = text_table (request, file)
  [source, encoding] = table_source (request, file);
  refuse_lookalikes (request, source.head);
  options = struct ("separator", double (request.separator),
                    "decimal", double (request.decimal),
                    "no_headings", double (isequal (request.header_line, 0)),
                    "header_line", request.header_line,
                    "data_line", request.data_line,
                    "last_line", request.last_line,
                    "first_column", request.first_column,
                    "last_column", request.last_column,
                    "bad_rows", request.bad_rows);
  if (strcmp (encoding, "spreadsheet"))
    options.separator = double ("\t");
  endif

  layout = __machining__ ("table_layout", source, options);
  refuse_if_text (request, layout);
  [headings, units, lines] = choose_headings (request, layout);
  if (lines.headings == 0 && isempty (request.columns) && isempty (request.header_line))
    refuse_file (request, ["%s: line %d: no row of headings fits the %d column(s) that start ", ...
                           "here, so name them by number; if it has headings, give ", ...
                           "\"header_line\" or \"separator\""],
                 columns_advice (request), lines.data, layout.columns);
  elseif (lines.headings > 0)
    options.separator = double (layout.separator);
    options.header_line = lines.headings;
    options.data_line = lines.data;
    options.first_column = layout.first_column;
    options.last_column = layout.last_column;
  endif
  [table, values] = __machining__ ("table_numbers", source, options);
  refuse_if_text (request, table);
  if (layout.separator == " " && lines.headings > 0)
    refuse_split_headings (request, table, headings, lines);
  endif
  table.values = values;
  table.source = source;
  table.closer = file.closer;
  table.options = options;
  table.request = request;
  table.title = char (source.head(1:layout.title_size))';
  if (strcmp (layout.format, "dynoware"))
    table.title = [dynoware_header(request.file), table.title];
  endif
  table.format = layout.format;
  table.lines = lines;
  if (strcmp (layout.format, "lvm"))
    units = lvm_setting (table, "Y_Unit_Label");
    units(1:min (end, 1)) = {""};
  endif
  table.columns = describe_columns (request, table.columns, headings, units);
  table = take_units_from_cells (table);
  table.layout = struct ("format", layout.format, "encoding", encoding,
                         "separator", separator_name (layout.separator),
                         "header_line", lines.headings,
                         "data_line", lines.data);

  if (layout.rival_line > 0)
    warning ("machining:skipped-lines",
             ["%s: \"%s\": read the table at line %d and not the one at line ", ...
              "%d; \"header_line\" and \"last_line\" choose one\n"],
             request.caller, request.file, lines.data, layout.rival_line);
  endif
  if (layout.side_column > 0)
    warning ("machining:skipped-lines",
             ["%s: \"%s\": left out a second table, which starts in column %d; ", ...
              "\"first_column\" and \"last_column\" choose one\n"],
             request.caller, request.file, layout.side_column);
  endif
  warn_of_skipped_lines (request, layout.summaries, table.skipped, lines.data);
endfunction

## Those ABOVE the data and those WITHIN it each have a count of lines, the first of them, and the
## labels of those that are statistics of the others.
function warn_of_skipped_lines (request, above, within, data_line)
  parts = [above(above.count > 0 && above.first_line < data_line && isempty (request.data_line)), ...
           within(within.count > 0)];
  if (! isempty (parts))
    labels = strjoin (unique (ostrsplit ([parts.labels], "\n", true), "stable"), ", ");
    warning ("machining:skipped-lines",
             "%s: \"%s\": left out %d line(s) that are no row of data, the first at line %d%s\n",
             request.caller, request.file, sum ([parts.count]), parts(1).first_line,
             merge (isempty (labels), "", [", with the label(s) " labels "; rename any that is a test"]));
  endif
endfunction

## Two kinds of text that have numbers in lines, and yet are no table.
function refuse_lookalikes (request, text)
  if (! isempty (request.header_line))
    return;
  endif
  start = char (text(1:min (end, 2^16)))(:)';
  start(start > 127) = "?";
  if (strncmp (start, "# Created by Octave", 19) && ! isempty (strfind (start, "\n# type: "))
      && (isempty (request.columns) || numel (strfind (char (text)(:)', "\n# name: ")) > 1))
    refuse_octave_format (request);
  endif
  ## DynoWare's header has only lines such as "Cycles:,1" below its first.
  if (! isempty (regexp (start, '^\W*DynoWare', "once", "ignorecase"))
      && isempty (regexp (start, '[\r\n][^\r\n:]*\d[^\r\n:]*([\r\n]|$)|[\r\n]\W*\d', "once")))
    data = regexprep (request.file, '_hdr(\.\w+)?$', "$1", "ignorecase");
    refuse_file (request, "it is a DynoWare header with no data; read %s instead",
                 merge (strcmp (data, request.file),
                        "the data file, whose name lacks the \"_hdr\",", ["\"" data "\""]));
  endif
endfunction

## Between spaces, "Test no" passes for two headings, and each later one then stands over the wrong
## column.  The sign of that is a last heading with nothing under it, unless it is for notes.
function refuse_split_headings (request, table, headings, lines)
  filled = find ([table.columns.filled], 1, "last");
  notes = regexp (__mc__.ascii_lower (headings{end}), '^(note|comment|remark|bemerkung|kommentar)', "once");
  if (numel (headings) - numel (notes) > filled)
    refuse_file (request, ["line %d: it splits at its spaces into %d headings, but the rows fill ", ...
                           "%d column(s); put two spaces between the headings, or name the ", ...
                           "columns by number, as in \"header_line\", 0, \"data_line\", %d, ", ...
                           "\"columns\", {2, \"F_cut\"}"],
                 lines.headings, numel (headings), filled, lines.data);
  endif
endfunction

## DynoWare can put its first lines into NAME_hdr.csv.
function text = dynoware_header (file)
  [folder, name, extension] = fileparts (tilde_expand (file));
  file = [folder, filesep()(! isempty (folder)), name, "_hdr", extension];
  text = "";
  [info, missing] = stat (file);
  if (! missing && S_ISREG (info.mode) && info.size < 2^16 && (fid = fopen (file, "rb")) >= 0)
    text = fread (fid, [1, Inf], "*char");
    fclose (fid);
    text(text > 127) = "?";
  endif
endfunction

function name = separator_name (separator)
  names = {",", ";", "|", "tab", "space", "space", "none"};
  name = names{",;|\t wn" == separator};
endfunction
