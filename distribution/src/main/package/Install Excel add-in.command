#!/bin/sh
# For a double click on macOS.
exec "$(dirname -- "$0")/planbook" addin install
