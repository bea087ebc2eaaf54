// Package yamlfile parses YAML that a person wrote, within limits, and explains the common slips.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Limits on a text, with its aliases expanded.
const (
	MaxBytes  = 1 << 20
	MaxValues = 100_000
	MaxDepth  = 32
)

// Fault is why a text cannot be read.
type Fault struct {
	Line    int
	Message string
}

// pasted undoes what word processors and web pages do to text.
var pasted = strings.NewReplacer(
	"\u00a0", " ", "\u202f", " ", "\u200b", "", "\ufeff", "", "\u2212", "-", "\u201c", `"`, "\u201d", `"`,
)

// Parse returns the top node of each document that is not empty. Aliases are replaced by what they stand for,
// so a walk over the result needs no limits of its own.
func Parse(text string) ([]*yaml.Node, *Fault) {
	if len(text) > MaxBytes {
		return nil, &Fault{1, fmt.Sprintf("is larger than the limit of %d MiB; check that it is the right file", MaxBytes>>20)}
	}
	decoder := yaml.NewDecoder(strings.NewReader(pasted.Replace(text)))
	var tops []*yaml.Node
	var used size
	for {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			return tops, nil
		} else if err != nil {
			return nil, syntaxFault(err, text)
		}
		if fault := used.expand(&document, 0); fault != nil {
			return nil, fault
		}
		if top := document.Content[0]; !IsBlank(top) {
			tops = append(tops, top)
		}
	}
}

// IsBlank reports whether nothing at all is written for a value.
func IsBlank(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.Style == 0 && n.Value == "" }

type size struct{ values, bytes int }

func (s *size) expand(n *yaml.Node, depth int) *Fault {
	s.values++
	s.bytes += len(n.Value)
	switch {
	case s.values > MaxValues || s.bytes > MaxBytes:
		return &Fault{n.Line, fmt.Sprintf("holds more than %d values or %d MiB, counting repeats by alias; shorten it", MaxValues, MaxBytes>>20)}
	case depth > MaxDepth:
		return &Fault{n.Line, fmt.Sprintf("values are nested more than %d deep; remove the extra brackets or aliases", MaxDepth)}
	}
	for i, child := range n.Content {
		if child.Alias != nil {
			n.Content[i] = child.Alias
		}
		if fault := s.expand(n.Content[i], depth+1); fault != nil {
			return fault
		}
	}
	return nil
}

var (
	parserPrefix = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)
	tabIndent    = regexp.MustCompile(`(?m)^ *\t[ \t]*[^\s#]`)
	codeFence    = regexp.MustCompile("(?m)^```")
)

func syntaxFault(err error, text string) *Fault {
	lineOf := func(at []int) int { return 1 + strings.Count(text[:at[0]], "\n") }
	if at := codeFence.FindStringIndex(text); at != nil {
		return &Fault{lineOf(at), "this is a Markdown code fence; remove the lines that start with ```"}
	}
	if at := tabIndent.FindStringIndex(text); at != nil {
		return &Fault{lineOf(at), "this line is indented with a tab, which YAML forbids; use spaces"}
	}
	line, cause := 1, err.Error()
	if match := parserPrefix.FindStringSubmatch(cause); match != nil {
		cause = strings.TrimPrefix(cause, match[0])
		if n, err := strconv.Atoi(match[1]); err == nil {
			line = n
		}
	}
	return &Fault{line, fmt.Sprintf("not valid YAML (%s); check the indentation, colons and brackets from here on", cause)}
}
