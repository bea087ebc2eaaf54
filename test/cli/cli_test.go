// Package cli_test runs the real sleec program, as a user's shell would.
package cli_test

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	_ "fuzzysleec/internal/cli" // So that go test runs these tests again when the program changes.
	"fuzzysleec/test/corpus"
)

// program is the path of the sleec that TestMain builds.
var program string

func TestMain(m *testing.M) { os.Exit(buildAndRun(m)) }

func buildAndRun(m *testing.M) int {
	dir, err := os.MkdirTemp("", "sleec-test")
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	defer func() { _ = os.RemoveAll(dir) }()
	program = filepath.Join(dir, "sleec")
	build := exec.Command("go", "build", "-buildvcs=false", "-o", program, "fuzzysleec/cmd/sleec")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := build.CombinedOutput(); err != nil {
		fmt.Fprintf(os.Stderr, "building sleec: %v\n%s", err, out)
		return 1
	}
	return m.Run()
}

// TestScripts runs each script in testdata. $CONFIG is the project's config folder.
func TestScripts(t *testing.T) {
	config, err := filepath.Abs("../../config")
	require.NoError(t, err)
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("CONFIG", config)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"sleec": sleec, "column": column},
	})
}

// sleec is the script command "sleec [exits=N] ARG...". It fails unless the exit status is N, or else 0.
func sleec(ts *testscript.TestScript, _ bool, args []string) {
	want, got := "exits=0", 0
	if len(args) > 0 && strings.HasPrefix(args[0], "exits=") {
		want, args = args[0], args[1:]
	}
	var exit *exec.ExitError
	if err := ts.Exec(program, args...); errors.As(err, &exit) {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if "exits="+strconv.Itoa(got) != want {
		ts.Fatalf("want %s, got %d", want, got)
	}
}

// column is the script command "column KEY VALUE...". The last sleec must have printed one JSON object for each value,
// with that value under the key.
func column(ts *testscript.TestScript, _ bool, args []string) {
	var got []string
	for line := range strings.Lines(ts.ReadFile("stdout")) {
		var object map[string]json.RawMessage
		ts.Check(json.Unmarshal([]byte(line), &object))
		got = append(got, strings.Trim(string(object[args[0]]), `"`))
	}
	if fmt.Sprintf("%q", got) != fmt.Sprintf("%q", args[1:]) {
		ts.Fatalf("%s: want %q, got %q", args[0], args[1:], got)
	}
}

func TestThePublishedVisitsGetTheSameDecisionsAsTheCleanOnes(t *testing.T) {
	for _, flags := range [][]string{nil, {"--wearing", "", "--profile", "paper"}} {
		decide := func(name string) []string {
			out, err := exec.Command(program, append([]string{"decide", "--json", "--csv", corpus.Path(t, name)}, flags...)...).Output()
			require.NoError(t, err)
			return strings.Split(strings.TrimSpace(string(out)), "\n")
		}
		clean, raw := decide("vitals/ktas.csv"), decide("vitals/ktas_raw.csv")
		require.Len(t, clean, 1267)
		require.Len(t, raw, 1267)
		for i := range clean {
			require.Equal(t, clean[i], raw[i])
		}
	}
}

func TestARowOnAPipeIsAnsweredBeforeTheNextComes(t *testing.T) {
	command := exec.CommandContext(t.Context(), program, "decide", "--csv", "-", "--json")
	in, err := command.StdinPipe()
	require.NoError(t, err)
	out, err := command.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, command.Start())
	answers := bufio.NewReader(out)
	for _, step := range [][2]string{{"age,wearing\n80,dress\n", "open"}, {"80,none\n", "refuse"}} {
		_, err := io.WriteString(in, step[0])
		require.NoError(t, err)
		answer, err := answers.ReadString('\n')
		require.NoError(t, err)
		assert.Contains(t, answer, `"action":"`+step[1]+`"`)
	}
	require.NoError(t, in.Close())
	require.NoError(t, command.Wait())
}

func TestUntrustedTextCannotDriveTheTerminal(t *testing.T) {
	const hostile = "\x1b[2J\u009b\u202e\a"
	for _, args := range [][]string{
		{"decide", "--wearing", "a" + hostile + "b", "--say", "open the curtains\u202e\a"},
		{"decide", "--wearing", "a" + hostile + "b", "--json"},
		{"decide", "--csv", "-"},
		{"check", "a" + hostile + "b"},
	} {
		command := exec.Command(program, args...)
		command.Stdin = strings.NewReader("wearing,a" + hostile + "b\na" + hostile + "b,1\n")
		out, _ := command.CombinedOutput() // The last one fails, as it should.
		assert.Contains(t, string(out), `\u202e`, args)
		assert.False(t, strings.ContainsAny(string(out), "\x1b\u009b\u202e\a"), "%q", out)
	}
}

func TestOutputThatCannotBeWrittenIsAFailure(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Skip("needs /dev/full")
	}
	defer func() { _ = full.Close() }()
	var messages strings.Builder
	command := exec.Command(program, "decide")
	command.Stdout, command.Stderr = full, &messages
	require.Error(t, command.Run())
	assert.Equal(t, 1, command.ProcessState.ExitCode())
	assert.Contains(t, messages.String(), "could not write the output")
}
