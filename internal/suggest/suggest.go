// Package suggest finds the name that someone probably meant, for error messages.
package suggest

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longestName bounds the work: nothing longer is a slip of a valid name.
const longestName = 200

// Nearest returns the valid name closest to got, or "" when none is close enough to be a slip.
// Of names that are equally close, the first wins.
func Nearest(got string, valid []string) string {
	if len(got) > longestName {
		return ""
	}
	got = strings.ToLower(got)
	best, limit := "", max(2, len(got)/3)+1
	for _, name := range valid {
		d := levenshtein.ComputeDistance(got, strings.ToLower(name))
		if d < limit && d < max(len(got), len(name)) {
			best, limit = name, d
		}
	}
	return best
}

// Fix returns the end of an error message: a question that offers the nearest name, or else the valid names.
func Fix(got string, valid []string) string {
	if name := Nearest(got, valid); name != "" {
		return fmt.Sprintf("did you mean %q?", name)
	}
	return "use one of: " + strings.Join(valid, ", ")
}
