@echo off
rem For a double click on Windows.
call "%~dp0planbook.cmd" addin install
pause
