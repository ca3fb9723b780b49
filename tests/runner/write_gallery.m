## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Redraw the manual's pictures in doc/images, small enough to commit.  It needs pngquant.  From the
## top of a checkout:  make octave RUN=write_gallery

function write_gallery ()
  images = fullfile (__machining_folder__ ("doc"), "images");
  [~] = mkdir (images);
  in_empty_folder (@() draw_and_shrink (images));
endfunction

function draw_and_shrink (images)
  write_figures (".", ".", 1);
  if (system ("pngquant --force --strip --nofs --speed 1 --ext .png 24 *.png") != 0)
    error ("write_gallery: pngquant failed; is it installed?");
  endif
  copyfile ("*.png", images);
endfunction
