package sleec

// Reprint parses, checks and prints a file, timed responses included.
func Reprint(source string, opts Options) (string, error) {
	faults := &reporter{filename: "test.sleec"}
	tree := parse(source, faults)
	check(&tree, opts, faults)
	if err := faults.err(source); err != nil {
		return "", err
	}
	return printFile(&tree), nil
}
