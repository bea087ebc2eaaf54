package text

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"sort"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"fuzzysleec/internal/text/textfile"
)

// Limits on a text, with its aliases expanded.
const (
	MaxBytes  = 1 << 20
	MaxValues = 100_000
	MaxDepth  = 32
)

const (
	// maxMarks refuses a dense text before the parser has spent memory on it.
	maxMarks = 2 * MaxValues
	// maxSearched is the longest text that is parsed over and over to find the line of a syntax error.
	maxSearched = 64 << 10
)

// Source is one YAML file.
type Source struct {
	Name string
	// Layer ranks files that override one another: the higher wins.
	Layer int
	// Hint, if any, ends the advice on a syntax error.
	Hint string
	// Faults gathers what is wrong. Several sources may share it.
	Faults *Faults
}

// Fault notes a fault on a line of the file.
func (s *Source) Fault(line int, format string, args ...any) {
	s.Faults.Add(s.Name, line, format, args...)
}

// Parse returns the top node of each document that is not empty, or false after a fault. Aliases are replaced by what
// they stand for, so a walk over the result needs no limits of its own.
func (s *Source) Parse(content string) ([]Node, bool) {
	documents, ok := s.parse(content)
	var tops []Node
	for _, document := range documents {
		tops = append(tops, Node{Source: s, YAML: document.Content[0], Line: document.Content[0].Line})
	}
	return tops, ok
}

// ParseOne is Parse for a file that must hold one document. ifEmpty is the fix for an empty file.
func (s *Source) ParseOne(content, ifEmpty string) (Node, bool) {
	documents, ok := s.parse(content)
	switch {
	case !ok:
	case len(documents) > 1:
		s.Fault(documents[1].Line, `a second YAML document starts here; remove the "---" and merge the two`)
	case len(documents) == 0 || Node{YAML: documents[0].Content[0]}.IsNull():
		s.Fault(1, "the file holds no settings; %s", ifEmpty)
	default:
		return Node{Source: s, YAML: documents[0].Content[0], Line: documents[0].Content[0].Line}, true
	}
	return Node{Source: s, YAML: &yaml.Node{Kind: yaml.MappingNode}}, false
}

func (s *Source) parse(text string) ([]*yaml.Node, bool) {
	if len(text) > MaxBytes {
		s.Fault(1, "is larger than the limit of %d MiB; check that it is the right file", MaxBytes>>20)
		return nil, false
	}
	if countMarks(text) > maxMarks {
		s.Fault(1, tooMany, MaxValues, MaxBytes>>20)
		return nil, false
	}
	plain := textfile.Plain(text)
	documents, err := decode(plain)
	if err != nil && plain != text { // Curly quotes inside straight ones are meant as they are.
		asTyped, typedErr := decode(text)
		if typedErr == nil {
			documents, err = asTyped, nil
		}
	}
	if err != nil {
		s.syntaxFault(err, plain)
		return nil, false
	}
	var used size
	if slices.ContainsFunc(documents, func(document *yaml.Node) bool { return !s.expand(document, 0, &used) }) {
		return nil, false
	}
	return documents, true
}

// countMarks counts the signs that can each make the parser build a value or two, at some 200 bytes apiece.
func countMarks(text string) (n int) {
	for _, mark := range []string{",", ":", "[", "{", "?", "- ", "-\n"} {
		n += strings.Count(text, mark)
	}
	return n
}

// decode returns the documents that are not empty.
func decode(text string) (documents []*yaml.Node, _ error) {
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document yaml.Node
		err := decoder.Decode(&document)
		switch {
		case errors.Is(err, io.EOF):
			return documents, nil
		case err != nil:
			return nil, err
		case !Node{YAML: document.Content[0]}.IsBlank():
			documents = append(documents, &document)
		}
	}
}

const tooMany = "holds more than %d values or %d MiB, counting repeats by alias; shorten it"

type size struct{ values, bytes int }

// expand replaces the aliases under a node, and reports whether the result keeps within the limits.
func (s *Source) expand(n *yaml.Node, depth int, used *size) bool {
	used.values, used.bytes = used.values+1, used.bytes+len(n.Value)
	if used.values > MaxValues || used.bytes > MaxBytes {
		s.Fault(n.Line, tooMany, MaxValues, MaxBytes>>20)
		return false
	}
	if depth > MaxDepth {
		s.Fault(n.Line, "values are nested more than %d deep; remove the extra brackets or aliases", MaxDepth)
		return false
	}
	for i, child := range n.Content {
		n.Content[i] = cmp.Or(child.Alias, child)
		if !s.expand(n.Content[i], depth+1, used) {
			return false
		}
	}
	return true
}

var (
	parserError = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)
	tabIndent   = regexp.MustCompile(`(?m)^ *\t[ \t]*[^\s#]`)
	codeFence   = regexp.MustCompile("(?m)^```")
)

func (s *Source) syntaxFault(err error, text string) {
	lineOf := func(at []int) int { return 1 + strings.Count(text[:at[0]], "\n") }
	fence, tab := codeFence.FindStringIndex(text), tabIndent.FindStringIndex(text)
	switch {
	case fence != nil:
		s.Fault(lineOf(fence), "this is a Markdown code fence; remove the lines that start with ```")
	case tab != nil:
		s.Fault(lineOf(tab), "this line is indented with a tab, which YAML forbids; use spaces")
	default:
		parts := parserError.FindStringSubmatch(err.Error())
		line, _ := strconv.Atoi(cmp.Or(parts[1], "1"))
		if len(text) <= maxSearched {
			line = culprit(err, text)
		}
		s.Fault(line, "not valid YAML (%s); check the indentation, colons and brackets from here on%s",
			parts[2], s.Hint)
	}
}

// culprit finds the line that brings about a syntax error. The error itself often names the start of the section.
func culprit(syntax error, text string) int {
	lines := strings.SplitAfter(text, "\n")
	return 1 + sort.Search(len(lines)-1, func(i int) bool {
		_, err := decode(strings.Join(lines[:i+1], ""))
		return err != nil && err.Error() == syntax.Error()
	})
}
