// Command sleec decides cases and checks rule files, without ROS. See docs/command-line.md.
package main

import (
	"os"

	"fuzzysleec/internal/cli"
)

func main() {
	os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
