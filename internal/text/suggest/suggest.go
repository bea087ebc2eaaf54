// Package suggest finds the name that someone probably meant, for error messages.
package suggest

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// longestName bounds the work: nothing longer is a slip of a valid name.
const longestName = 200

// mostListed keeps a message readable when a file declares thousands of names.
const mostListed = 60

// Nearest returns the valid name closest to got, or "" when none is close enough to be a slip.
// Of names that are equally close, the first wins.
func Nearest(got string, valid []string) string {
	if utf8.RuneCountInString(got) > longestName {
		return ""
	}
	got = strings.ToLower(got)
	letters := utf8.RuneCountInString(got)
	best, limit := "", max(2, letters/3)+1
	for _, name := range valid {
		length := utf8.RuneCountInString(name)
		if max(length-letters, letters-length) >= limit {
			continue
		}
		d := levenshtein.ComputeDistance(got, strings.ToLower(name))
		if d < limit && d < max(letters, length) {
			best, limit = name, d
		}
	}
	return best
}

// Fix returns the end of an error message: a question that offers the nearest name, or else the valid names.
func Fix(got string, valid []string) string {
	name := Nearest(got, valid)
	if name != "" {
		return fmt.Sprintf("did you mean %q?", name)
	}
	if more := len(valid) - mostListed; more > 0 {
		return fmt.Sprintf("use one of: %s, or %d more", strings.Join(valid[:mostListed], ", "), more)
	}
	return "use one of: " + strings.Join(valid, ", ")
}
