# What every script shares: its arguments, and files of numbers in the working folder.
arguments <- commandArgs(trailingOnly = TRUE)
numbers <- function(file) readBin(file, "double", file.size(file) / 8, endian = "big")
save_numbers <- function(values, file) writeBin(as.double(values), file, endian = "big")
