package sleec_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"fuzzysleec/pkg/sleec"
)

const printed = `EVENT "IF"
EVENT Rule
EVENT E1
MEASURE not: boolean
MEASURE età: numeric
MEASURE level: scale(E1, unknown, "TRUE")
CONSTANT seconds = -1.50
CONSTANT Open = UNKNOWN

RULE when
  WHEN "IF" AND (not OR età > Open) AND NOT not
  IF level = "TRUE" THEN Rule AND E1
  ELSE IF level > E1 AND (età - (1 - seconds)) * 2 <> 3 THEN NOTHING
  WHEN UNKNOWN THEN "IF"

RULE Second
  WHEN E1
  THEN Rule
`

const timed = `EVENT Fall
EVENT Call
EVENT Shout
MEASURE x: numeric

RULE R
  WHEN Fall
  IF x > 1 THEN NOT Shout WITHIN [1 second, x * 2 + 1 minutes] AND Call EVENTUALLY
  ELSE Call WITHIN 2 hours OTHERWISE {
    IF x > 2 THEN Shout WITHIN 0.5 days OTHERWISE {
      Call AND Shout
    }
    ELSE NOTHING
    WHEN UNKNOWN THEN Call
  } AND Shout
`

func TestPrintingIsTheSameWhateverTheLayout(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(printed)
	require.NoError(t, err)
	for name, source := range map[string]string{
		"as printed":      printed,
		"one line":        strings.Join(strings.Fields(printed), " "),
		"comments":        strings.NewReplacer("\n", " // ELSE\n", " THEN", "/* a\n*b */THEN").Replace(printed),
		"mark and CRLF":   "\ufeff" + strings.ReplaceAll(printed, "\n", "\r\n"),
		"no-break spaces": strings.ReplaceAll(printed, " ", "\u00a0"),
		"Windows-1252":    strings.ReplaceAll(printed, "à", "\xe0"),
		"UTF-16":          utf16,
	} {
		assert.Equal(t, printed, load(t, source).String(), name)
	}
}

func TestTheGrammarHoldsTimedResponses(t *testing.T) {
	assert.Equal(t, timed, load(t, timed).String())

	got := load(t, "EVENT A, B RULE R WHEN A THEN A WITHIN 2 Minute OTHERWISE B AND A").String()
	assert.Contains(t, got, "THEN A WITHIN 2 minutes OTHERWISE {\n    B\n  } AND A\n")

	_, err := sleec.Load("test.sleec", "EVENT A RULE R WHEN A THEN A WITHIN soon hours OTHERWISE { B WITHIN 1 hous }", sleec.Options{})
	assert.ErrorContains(t, err, `"soon" is not declared`)
	assert.ErrorContains(t, err, `the event "B" is not declared`)
	assert.ErrorContains(t, err, `did you mean "hours"?`)
}

func FuzzLoad(f *testing.F) {
	for _, seed := range []string{
		curtainRules(f), printed, timed, header + "RULE R WHEN Go IF s < r OR -x > Limit THEN A, ELSE B", legos,
		dialect("R when Go and a or b and s > low then A within Limit seconds otherwise {not B within 1 day unless x > 2} unless not a then {B and C unless b}"),
		dialect("R when Go then A within [1 seconds, ({x} * 2) hours] else B eventually unless ({s} = warm) unless ({s} < Limit) then not C"),
	} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, source string, nested bool) {
		program, err := sleec.Load("fuzz.sleec", source, sleec.Options{FuzzyWords: curtainWords().FuzzyWords, Nested: nested})
		if err != nil {
			var list sleec.Faults
			require.ErrorAs(t, err, &list)
			for _, e := range list {
				require.Positive(t, min(e.Position.Line, e.Position.Column, len(e.Message), len(e.Fix)), e.String())
			}
			return
		}
		again, err := sleec.Load("fuzz.sleec", program.String(), curtainWords())
		require.NoError(t, err)
		require.Equal(t, program.String(), again.String())
		require.Equal(t, everyEvent(t, program), everyEvent(t, again))
	})
}

// everyEvent reports each event in turn, with half of them immediate, and then lets all time pass.
func everyEvent(t *testing.T, program *sleec.Program) (all []sleec.Step) {
	t.Helper()
	events := program.Events()
	m := program.NewMachine(sleec.MachineOptions{MaxPending: 2, Immediate: events[len(events)/2:]})
	for i, event := range events {
		steps, err := m.Event(time.Duration(i)*time.Second, event)
		require.NoError(t, err)
		all = append(all, steps...)
	}
	steps, err := m.Advance(sleec.Never)
	require.NoError(t, err)
	return append(all, steps...)
}

func BenchmarkLoad(b *testing.B) {
	for name, line := range map[string]string{
		"valid":    "EVENT E%d MEASURE m%[1]d: numeric RULE R%[1]d WHEN E%[1]d IF m%[1]d > 1 AND a THEN A ELSE B\n",
		"misspelt": "EVENT E%d MEASURE m%[1]d: numeric RULE R%[1]d WHEN F%[1]d IF n%[1]d > 1 AND a THEN A ELSE B\n",
	} {
		for _, rules := range []int{200, 2000, 20_000} {
			var source strings.Builder
			source.WriteString(header)
			for i := range rules {
				fmt.Fprintf(&source, line, i)
			}
			b.Run(fmt.Sprintf("%s/%d", name, rules), func(b *testing.B) {
				b.SetBytes(int64(source.Len()))
				for b.Loop() {
					_, err := sleec.Load("bench.sleec", source.String(), sleec.Options{})
					require.Equal(b, name == "valid", err == nil)
				}
			})
		}
	}
}
