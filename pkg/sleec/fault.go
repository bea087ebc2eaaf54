package sleec

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

const (
	maxErrors    = 1000 // A file with more is not a rule file.
	excerptWidth = 160  // The most characters of a line that a message shows.
)

// Position is a place in a rule file. Lines and columns count from 1, and columns count characters.
type Position struct {
	File         string
	Line, Column int
}

// String returns "file:line:column".
func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// Fault is one mistake in a rule file, or one warning.
type Fault struct {
	Position Position
	Message  string // What is wrong.
	Fix      string // What would probably mend it.
	Source   string // The line itself.
}

// String returns the place, the mistake and the fix, then the line with a mark under the place.
func (e Fault) String() string {
	head := fmt.Sprintf("%s: %s; %s", e.Position, e.Message, e.Fix)
	if strings.TrimSpace(e.Source) == "" {
		return head
	}
	var line, mark strings.Builder
	first, column := e.Position.Column-excerptWidth*3/4, 0
	for _, r := range e.Source {
		if column++; column < first {
			continue
		}
		if column >= max(first, 1)+excerptWidth {
			break
		}
		if !unicode.IsPrint(r) {
			r = ' '
		}
		line.WriteRune(r)
		if column < e.Position.Column {
			mark.WriteByte(' ')
		}
	}
	return fmt.Sprintf("%s\n    %s\n    %s^", head, line.String(), mark.String())
}

// Faults is the error that [Load] and [Analyse] return. It lists the mistakes in a rule file, in file order.
type Faults []Fault //nolint:errname // a list of Fault first, and an error second

// Error returns all the mistakes, one below another.
func (list Faults) Error() string {
	lines := make([]string, len(list))
	for i, e := range list {
		lines[i] = e.String()
	}
	return strings.Join(lines, "\n")
}

// reporter gathers the errors of every stage of a load.
type reporter struct {
	filename string
	list     Faults
	warnings Faults
	aborted  bool
	dialect  bool // The file is in the dialect of SLEEC-TK or LEGOS-SLEEC.
}

// keyword returns a text with its keywords, given in capitals, as the file spells them.
func (r *reporter) keyword(word string) string {
	if r.dialect {
		return strings.ToLower(word)
	}
	return word
}

func (r *reporter) reserves(word string) bool {
	if r.dialect {
		return isDialectKeyword(word)
	}
	return isKeyword(word)
}

func (r *reporter) add(at Position, message, fix string) {
	if r.aborted || len(r.list) > maxErrors {
		return
	}
	if len(r.list) == maxErrors {
		message, fix = fmt.Sprintf("the file has more than %d errors", maxErrors), "mend these first, or check that it is a rule file"
	}
	at.File = r.filename
	r.list = append(r.list, Fault{Position: at, Message: message, Fix: fix})
}

// abort makes this the only error, for a file that cannot be read to its end.
func (r *reporter) abort(at Position, message, fix string) {
	r.list = nil
	r.add(at, message, fix)
	r.aborted = true
}

func (r *reporter) warn(at Position, message, fix string) {
	if len(r.warnings) < maxErrors {
		r.warnings = append(r.warnings, Fault{Position: at, Message: message, Fix: fix})
	}
}

// err returns the errors with their lines of source, or nil if there are none.
func (r *reporter) err(source string) error {
	if len(r.list) == 0 {
		return nil
	}
	return r.list.withSource(source)
}

// withSource puts the list in file order, and gives each entry its line.
func (list Faults) withSource(source string) Faults {
	slices.SortStableFunc(list, func(a, b Fault) int {
		return cmp.Or(cmp.Compare(a.Position.Line, b.Position.Line), cmp.Compare(a.Position.Column, b.Position.Column))
	})
	number, line := 0, ""
	for i := range list {
		for ; number < list[i].Position.Line; number++ {
			line, source, _ = strings.Cut(source, "\n")
		}
		list[i].Source = line
	}
	return list
}
