//go:build ros

package rcl

// withoutParameters drops -p, --param and --params-file, with their values, from each --ros-args section.
// The node parses those itself, and its errors name the line and the fix; rcl's would come first and do neither.
func withoutParameters(args []string) []string {
	var kept []string
	inSection := false
	for i := 0; i < len(args); i++ {
		switch args[i] {
		case "--ros-args":
			inSection = true
		case "--":
			inSection = false
		case "-p", "--param", "--params-file":
			if inSection {
				i++
				continue
			}
		}
		kept = append(kept, args[i])
	}
	return kept
}
