package trace

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"

	"fuzzysleec/internal/text/suggest"
)

const (
	example    = `{"t": 1.5, "event": "OpenRequest"}`
	maxSeconds = 9e9 // 285 years, which holds Unix times until 2255.
	maxDigits  = 100 // Of a time.
)

// line is one object of a trace.
type line struct {
	time  time.Duration
	set   []member
	event string // "" for none.
}

type member struct {
	name  string
	value json.RawMessage
}

func parseLine(text []byte) (l line, err error) {
	members, err := membersOf(text)
	if err != nil {
		return l, fmt.Errorf("%w; %s", err, fixFor(text))
	}
	timed := false
	for _, m := range members {
		switch m.name {
		case "t":
			l.time, err = parseTime(string(m.value))
			timed = true
		case "event":
			if json.Unmarshal(m.value, &l.event) != nil || l.event == "" {
				err = fmt.Errorf(`"event" is %s; give the name of one event, as %s`, short(m.value), example)
			}
		case "set":
			l.set, err = membersOf(m.value)
			if err != nil {
				err = fmt.Errorf(`under "set", %w; write it as "set": {"awake": true}`, err)
			}
		default:
			fix := suggest.Fix(m.name, []string{"t", "set", "event"})
			err = fmt.Errorf("%q is not a key of a trace; %s", short(m.name), fix)
		}
		if err != nil {
			return l, err
		}
	}
	if !timed {
		return l, errors.New(`the line has no time; add "t", in seconds`)
	}
	return l, nil
}

// slips are the usual reasons why a line is no JSON object, each with its fix.
var slips = []struct {
	pattern *regexp.Regexp
	fix     string
}{
	{regexp.MustCompile("^```"), "it is a Markdown code fence, so remove the lines that start with ```"},
	{regexp.MustCompile(`^\[|\},$`), "a trace is no JSON list, so put each object on a line of its own, " +
		"with no [ ] around them and no commas between"},
	{regexp.MustCompile(`:\s*(NaN|-?Infinity|None)\s*[,}]`), "write null for a value that is unknown"},
	{regexp.MustCompile(`:\s*-?\d+,\d`), "write a decimal point, not a comma, as " + example},
	{regexp.MustCompile(`^\{\s*['“]`), "use straight double quotes, as " + example},
}

func fixFor(text []byte) string {
	for _, slip := range slips {
		if slip.pattern.Match(text) {
			return slip.fix
		}
	}
	return "write one JSON object on each line, as " + example
}

// membersOf lists the members of a JSON object in order. A map would hide a name that is given twice.
func membersOf(text []byte) ([]member, error) {
	if !json.Valid(text) {
		return nil, fmt.Errorf("this is not valid JSON (%w)", json.Unmarshal(text, new(any)))
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	first, _ := decoder.Token()
	if first != json.Delim('{') {
		return nil, fmt.Errorf("%s is not an object", short(text))
	}
	var members []member
	for seen := map[string]bool{}; decoder.More(); {
		key, _ := decoder.Token() // The text is valid, so neither this nor Decode fails.
		m := member{name: key.(string)}
		_ = decoder.Decode(&m.value)
		if seen[m.name] {
			return nil, fmt.Errorf("%q is given twice", short(m.name))
		}
		seen[m.name], members = true, append(members, m)
	}
	return members, nil
}

// parseTime reads seconds to the nearest nanosecond, from their digits: a float64 cannot hold a Unix time so finely.
func parseTime(text string) (time.Duration, error) {
	seconds, err := strconv.ParseFloat(text, 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax) || len(text) > maxDigits:
		return 0, fmt.Errorf(`"t" is %s; give seconds as a number with no quotes, such as 1.5`, short(text))
	case seconds < 0 || seconds > maxSeconds:
		return 0, fmt.Errorf(`"t" is %s, outside the limit of 0 to %.0f; give seconds since the start`,
			text, maxSeconds)
	case seconds < 1e-10:
		return 0, nil
	}
	exact, _ := new(big.Rat).SetString(text)
	return time.ParseDuration(exact.FloatString(9) + "s")
}

// Seconds writes a time as a trace does, with every digit that it needs and no more.
func Seconds(t time.Duration) string {
	fraction := strings.TrimRight(fmt.Sprintf(".%09d", t%time.Second), ".0")
	return fmt.Sprintf("%d%s", t/time.Second, fraction)
}

// short cuts a text to a length that a message can quote.
func short[Text ~string | ~[]byte](text Text) string { return fmt.Sprintf("%.60s", string(text)) }
