## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Automatic label placement.  Each label has candidate positions around its anchors (the points that
## it names), and takes the cheapest: the cost grows with distance, with the lines that it covers and
## with overlap of other labels.  A label more than 10 points from its anchor gets a leader line.
## Fixed positions would not do, since the lines move and close up as the angles change.

function place_labels (ax, screen)
  delete (findobj (ax, "tag", "leader"));
  labels = flipud (findobj (ax, "tag", "diagram label"));
  count = columns (screen.basis);
  labels = labels(arrayfun (@(label) rows (get (label, "userdata").points) == count, labels));
  ink = ink_table (ax, screen);
  anchors = arrayfun (@(label) get (label, "userdata"), labels, "uniformoutput", false);
  dots = cellfun (@(a) a.points(:, strcmp (a.kind, "point")), anchors, "uniformoutput", false);
  dots = on_page ([zeros(count, 0), dots{:}], screen);
  options = arrayfun (@(label) candidates (label, screen, ink, dots), labels,
                      "uniformoutput", false);

  ## Greedy search, in three passes so that the first labels can make way for later ones.
  boxes = NaN (4, numel (labels));
  chosen = ones (size (labels));
  for k = repmat (1:numel (labels), 1, 3)(:)'
    boxes(:, k) = NaN;
    [~, chosen(k)] = min (options{k}.cost + crowding (options{k}, boxes));
    boxes(:, k) = [options{k}.centre(:, chosen(k)); options{k}.half];
  endfor

  for k = 1:numel (labels)
    move_label (ax, labels(k), options{k}, chosen(k), screen);
  endfor
endfunction

function points = on_page (points, screen)
  points = screen.basis * (points - screen.centre) * screen.scale;
endfunction

## Rasterise the lines on a grid of one typographic point, weighted by line width.  The result is a
## summed-area table (integral image), from which four look-ups give the "ink" within any box.
function table = ink_table (ax, screen)
  cells = ceil (screen.size') + 1;
  ink = zeros (cells);
  for stroke = findobj (ax, "type", "line")(:)'
    data = cellfun (@(x) double (x(:)'), get (stroke, {"xdata", "ydata", "zdata"}),
                    "uniformoutput", false);
    data{3}(end + 1:numel (data{1})) = 0;
    path = on_page (vertcat (data{1:columns(screen.basis)}), screen) + screen.size / 2 + 1;
    path = path(:, [1:end, end]);
    steps = min (ceil (max ([abs(diff (path, 1, 2))(:); 1])), max (cells));
    share = reshape ((0:steps) / steps, 1, 1, []);
    dots = round (reshape (path(:, 1:end - 1) + diff (path, 1, 2) .* share, 2, []));
    dots = dots(:, all (dots >= 1 & dots <= cells'));
    where = sub2ind (cells, dots(1, :), dots(2, :));
    ink(where) = max (ink(where), get (stroke, "linewidth"));
  endfor
  table = cumsum (cumsum (ink, 1), 2);
endfunction

## Candidate positions at 16 bearings and several distances from each anchor, with their costs.
## In points on the page, `foot` is the anchor, `near` the point of the label's box that faces it,
## and `half` half the box's width and height.
function option = candidates (label, screen, ink, dots)
  anchors = get (label, "userdata");
  half = get (label, "fontsize") * [label_width(get (label, "string")) / 2 + 0.1; 0.65];
  [bearing, gap, anchor] = ndgrid (0:22.5:359, [4, 8, 16, 26, 38, 54, 75, 100, 130],
                                   1:columns (anchors.points));
  [bearing, gap, anchor] = deal (bearing(:)', gap(:)', anchor(:)');
  away = [cosd(bearing); sind(bearing)];
  side = min (max (1.6 * away, -1), 1);
  if (any (strcmp (anchors.kind, {"face", "label"})))
    first = (gap < 10);  # Such a label sits on its anchor, unless it has a leader
    side(:, first) *= 0;
    gap(first) = 0;
  endif
  foot = on_page (anchors.points(:, anchor), screen);
  near = foot + gap .* away;
  centre = near + side .* half;

  low = round (centre - half + screen.size / 2 + 1);
  high = round (centre + half + screen.size / 2 + 1);
  outside = sum (max (4 - low, 0) + max (high + 3 - size (ink)', 0));
  at = @(x, y) ink(sub2ind (size (ink), min (max (x(1, :), 1), rows (ink)),
                            min (max (y(2, :), 1), columns (ink))));
  covered = at (high, high) - at (low, high) - at (high, low) + at (low, low);
  ## The weights are chosen by eye.  A cost of 1 is as bad as one more point of distance.
  cost = (2.5 * covered + 45 * (covered > 0) + 50 * outside
          + gap + 6 * (gap > 10) + 8 * anchor / max (anchor));
  if (strcmp (anchors.kind, "point"))  # Nearer to another dot, it would seem to name that one
    nearest = min (hypot (centre(1, :) - dots(1, :)', centre(2, :) - dots(2, :)'), [], 1);
    cost += 60 * (gap < 10 & nearest < vecnorm (centre - foot) - 0.5);
  endif
  if (toolkit_of (label).is_gnuplot)  # gnuplot clips a leader line at the axis limits
    ends = anchors.points(:, anchor) + screen.basis' * (near - foot) / screen.scale;
    cost += 60 * (gap > 10 & any (ends < screen.limits(:, 1) | ends > screen.limits(:, 2)));
  endif
  option = struct ("half", half, "centre", centre, "near", near, "foot", foot, "gap", gap,
                   "side", side, "anchor", anchors.points(:, anchor), "cost", cost);
endfunction

## Each candidate's cost for overlapping the other labels' BOXES, or crossing them with its leader.
function cost = crowding (option, boxes)
  boxes = boxes(:, isfinite (boxes(1, :)))';
  overlap = @(centre, half) (max (boxes(:, 3) + half(1) - abs (boxes(:, 1) - centre(1, :)), 0)
                             .* max (boxes(:, 4) + half(2) - abs (boxes(:, 2) - centre(2, :)), 0));
  shared = overlap (option.centre, option.half + [4; 1]);
  cost = sum (shared + 150 * (shared > 0), 1);
  for share = 0.2:0.2:0.8
    on_leader = option.foot + share * (option.near - option.foot);
    cost += 30 * (option.gap > 10) .* any (overlap (on_leader, [0; 0]), 1);
  endfor
endfunction

## The label is aligned on the side that faces its anchor, so a wider font grows away from it.
function move_label (ax, label, option, k, screen)
  in_data = @(point) option.anchor(:, k) + screen.basis' * (point - option.foot(:, k)) / screen.scale;
  side = fix (option.side(1, k));
  position = in_data (option.centre(:, k) - [side * option.half(1); 0]);
  position(end + 1:3) = 0;
  set (label, "position", position', "horizontalalignment", {"right", "center", "left"}{side + 2});
  if (option.gap(k) > 10)
    ends = num2cell ([option.anchor(:, k), in_data(option.near(:, k))], 2);
    line (ax, ends{:}, "color", get (label, "color"), "linewidth", 0.6, "tag", "leader",
          "clipping", "off");
  endif
endfunction
