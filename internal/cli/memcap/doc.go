// Package memcap fits the program that imports it under a cap on its address space (ulimit -v). With no cap it does nothing.
//
// Go reserves most of a gigabyte of addresses before any code runs. Where a C compiler is installed, go build also links
// the C library, for the flag parser's sake, and that reserves 72 MB for each thread. Together they can leave the heap nothing.
package memcap
