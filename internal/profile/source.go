package profile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Limits on a file once its aliases are expanded. The built-in profile has a few hundred values.
const (
	maxValues = 20_000
	maxDepth  = 16
)

// source is one file.
type source struct {
	name   string
	layer  int // a file overrides those of a lower layer
	faults *faults
}

type fault struct {
	line int
	text string
}

type faults []fault

func (s *source) fault(line int, format string, args ...any) {
	*s.faults = append(*s.faults, fault{line, fmt.Sprintf("%s:%d: %s", s.name, line, fmt.Sprintf(format, args...))})
}

// err lists the faults in the order of their lines, or is nil.
func (f faults) err() error {
	slices.SortStableFunc(f, func(a, b fault) int { return cmp.Compare(a.line, b.line) })
	var errs []error
	for _, each := range slices.Compact(f) {
		errs = append(errs, errors.New(each.text))
	}
	return errors.Join(errs...)
}

// pasted undoes what word processors and web pages do to text.
var pasted = strings.NewReplacer(
	"\u00a0", " ", "\u202f", " ", "\u200b", "", "\ufeff", "", "\u2212", "-", "\u201c", `"`, "\u201d", `"`,
)

// parse returns the file's top node, or reports why there is none.
func parse(src *source, text string) (node, bool) {
	decoder := yaml.NewDecoder(strings.NewReader(pasted.Replace(text)))
	var top *yaml.Node
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF) && top == nil:
			src.fault(1, "the file holds no settings; write at least \"base: %s\"", root)
			return node{}, false
		case errors.Is(err, io.EOF):
			budget := maxValues
			return node{src: src, yaml: top, line: top.Line}, src.bounded(top, 0, &budget)
		case err != nil:
			src.syntaxFault(err, text)
			return node{}, false
		case isEmpty(document.Content[0]):
		case top != nil:
			src.fault(document.Line, "a second YAML document starts here; remove the \"---\" and merge the two")
			return node{}, false
		default:
			top = document.Content[0]
		}
	}
}

func isEmpty(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.ShortTag() == "!!null" }

var syntaxError = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

// commonSlips explain a syntax error better than the parser does.
var commonSlips = []struct {
	pattern *regexp.Regexp
	message string
}{
	{regexp.MustCompile(`(?m)^ *\t+ *[^\s#]`), "this line is indented with a tab, which YAML forbids; use spaces"},
	{regexp.MustCompile("(?m)^```"), "this is a Markdown code fence; remove the lines that start with ```"},
}

func (s *source) syntaxFault(err error, text string) {
	for _, slip := range commonSlips {
		if at := slip.pattern.FindStringIndex(text); at != nil {
			s.fault(1+strings.Count(text[:at[0]], "\n"), "%s", slip.message)
			return
		}
	}
	line, message := 1, err.Error()
	if match := syntaxError.FindStringSubmatch(message); match != nil {
		message = message[len(match[0]):]
		if n, err := strconv.Atoi(match[1]); err == nil {
			line = n
		}
	}
	s.fault(line, "not valid YAML (%s); check the indentation, colons and brackets from here on", message)
}

// bounded follows aliases as the readers will, so that no small file can cost much time or memory.
func (s *source) bounded(n *yaml.Node, depth int, budget *int) bool {
	if *budget--; *budget < 0 {
		s.fault(n.Line, "the file holds more than %d values, counting repeats by alias; shorten it", maxValues)
		return false
	}
	if depth > maxDepth {
		s.fault(n.Line, "values are nested more than %d deep; remove the extra brackets or aliases", maxDepth)
		return false
	}
	if n.Alias != nil {
		return s.bounded(n.Alias, depth, budget)
	}
	for _, child := range n.Content {
		if !s.bounded(child, depth+1, budget) {
			return false
		}
	}
	return true
}
