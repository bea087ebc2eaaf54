package replay_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// story is what the paper's rule makes of each request in one round of test/peer/rosbags_bags.py.
var story = []verdict{
	{"refuse", nil, nil, true},      // nothing is known
	{"open", true, false, false},    // dressed
	{"refuse", false, false, false}, // undressed and calm
	{"open", false, true, true},     // undressed and ill
	{"close", nil, true, true},      // still ill, and the camera's reading is 10 s old
	{"refuse", nil, false, false},   // calm, and it is so again
	{"refuse", false, nil, true},    // the pulse is 141 s old
}

func TestBagsThatRosbagsWroteGiveTheRightDecisions(t *testing.T) {
	for _, options := range []string{
		"sqlite3", "sqlite3 --compression file", "sqlite3 --compression message --big-endian", "sqlite3 --power-cut",
		"sqlite3 --page-size 512 --simulated", "sqlite3 --page-size 65536",
		"mcap", "mcap --compression file --big-endian", "mcap --compression message", "mcap --compression storage --simulated",
	} {
		t.Run(options, func(t *testing.T) {
			r := replay(written(t, options+" --rounds 10 --image 9000"))
			assert.Equal(t, result{0, r.out, ""}, r)
			assert.Equal(t, slices.Repeat(story, 10), lines[verdict](t, r))
		})
	}
}

func TestACutBagGivesAPrefixOfTheRightDecisions(t *testing.T) {
	const rounds = 50
	replay := replayWith(build(t)) // Under the race detector, these hundreds of replays would take minutes.
	for _, c := range []struct{ options, file string }{
		{"sqlite3", "bag.db3"}, {"sqlite3 --compression file", "bag.db3.zstd"}, {"sqlite3 --power-cut", "bag.db3-wal"},
		{"mcap", "bag.mcap"}, {"mcap --compression storage", "bag.mcap"}, {"mcap --compression file", "bag.mcap.zstd"},
	} {
		t.Run(c.options, func(t *testing.T) {
			bag := written(t, fmt.Sprintf("%s --rounds %d --image 5000", c.options, rounds))
			whole := replay(bag)
			require.Equal(t, slices.Repeat(story, rounds), lines[verdict](t, whole))
			file := filepath.Join(bag, c.file)
			info, err := os.Stat(file)
			require.NoError(t, err)
			random := rand.New(rand.NewPCG(4, 50))
			cuts := []int64{info.Size() - 1, 4096, 100, 20, 3}
			for range 50 {
				cuts = append(cuts, random.Int64N(info.Size()))
			}
			slices.Sort(cuts)
			for _, size := range slices.Backward(cuts) {
				require.NoError(t, os.Truncate(file, size))
				r := replay(bag)
				require.Equal(t, 3, r.status, "cut at %d: %s", size, r.err)
				require.Contains(t, r.err, "could be read only in part")
				require.True(t, strings.HasPrefix(whole.out, r.out), "cut at %d: not a prefix", size)
				// The messages are spread evenly, so what is left of the file says how many must be saved.
				saved := float64(strings.Count(r.out, "\n")) / float64(rounds*len(story))
				require.Greater(t, saved, float64(size)/float64(info.Size())-0.08, "cut at %d", size)
			}
		})
	}
}

func TestADamagedSQLitePageLosesOnlyItsOwnMessages(t *testing.T) {
	const pageSize = 4096
	replay := replayWith(build(t))
	bag := written(t, "sqlite3 --rounds 200")
	file := filepath.Join(bag, "bag.db3")
	sound, err := os.ReadFile(file)
	require.NoError(t, err)
	whole := replay(bag).out
	partial := 0
	for at := len(sound) / 2 / pageSize * pageSize; partial < 5; at += pageSize {
		require.NoError(t, os.WriteFile(file, slices.Concat(sound[:at], make([]byte, pageSize), sound[at+pageSize:]), 0o600))
		r := replay(bag)
		if r.status == 0 { // The page was the index's.
			require.Equal(t, whole, r.out)
			continue
		}
		partial++
		require.Equal(t, 3, r.status)
		assert.Contains(t, r.err, fmt.Sprintf("page %d is damaged", at/pageSize+1))
		assert.Contains(t, r.err, "Part of the recording is lost here")
		assert.Greater(t, strings.Count(r.out, "\n"), 195*len(story))
		assert.True(t, strings.HasSuffix(r.out, whole[len(whole)-len(whole)/4:]), "what comes later is as before")
	}
}

// rewrite copies a bag's rows to tables as another tool might make them: in UTF-16, reordered, and with more columns.
const rewrite = `import sqlite3, sys
old, new = (sqlite3.connect(path) for path in sys.argv[1:])
new.executescript("""PRAGMA encoding='UTF-16be';
CREATE TABLE Topics(type TEXT, name TEXT, id INT);
CREATE TABLE "messages"(data BLOB, sent DECIMAL(20, 0) DEFAULT 7, timestamp INTEGER, topic_id INTEGER);""")
new.executemany("INSERT INTO topics VALUES (?, ?, ?)", old.execute("SELECT type, name, id + 40 FROM topics"))
new.executemany("INSERT INTO messages(data, timestamp, topic_id) VALUES (?, ?, ?)", old.execute("SELECT data, timestamp, topic_id + 40 FROM messages"))
new.commit()`

func TestABagThatAnotherToolRewroteGivesTheSameDecisions(t *testing.T) {
	file := filepath.Join(t.TempDir(), "rewritten.db3")
	out, err := exec.Command(peerPython(t), "-c", rewrite, filepath.Join(written(t, "sqlite3 --rounds 1"), "bag.db3"), file).CombinedOutput()
	require.NoError(t, err, "%s", out)
	r := replay(file)
	assert.Equal(t, result{0, r.out, ""}, r)
	assert.Equal(t, story, lines[verdict](t, r))
}

func TestAnotherDatabaseIsNoBag(t *testing.T) {
	file := filepath.Join(t.TempDir(), "notes.db3")
	create := "import sqlite3, sys; sqlite3.connect(sys.argv[1]).execute('CREATE TABLE messages(id, text)')"
	require.NoError(t, exec.Command(peerPython(t), "-c", create, file).Run())
	r := replay(file)
	assert.Equal(t, 1, r.status)
	assert.Contains(t, r.err, "notes.db3: this is no bag: it is a SQLite database without")
}

func build(tb testing.TB) (program string) {
	tb.Helper()
	program = filepath.Join(tb.TempDir(), "sleec")
	out, err := exec.Command("go", "build", "-buildvcs=false", "-o", program, "fuzzysleec/cmd/sleec").CombinedOutput()
	require.NoError(tb, err, "%s", out)
	return program
}

// replayWith is replay by a program of its own.
func replayWith(program string) func(bag string) result {
	return func(bag string) result {
		var out, err strings.Builder
		command := exec.Command(program, "replay", bag, "--age", "80", "--json")
		command.Stdout, command.Stderr = &out, &err
		_ = command.Run() // A program that did not run has the status -1.
		return result{command.ProcessState.ExitCode(), out.String(), err.String()}
	}
}

// launcher prints a command's peak memory in KiB. Linux counts the parent's too, so that must be small.
const launcher = `import os, sys
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(usage.ru_maxrss, file=sys.stderr)
sys.exit(os.waitstatus_to_exitcode(status))`

func TestAGigabyteOfImagesTakesUnder100MB(t *testing.T) {
	if runtime.GOOS != "linux" || testing.Short() {
		t.Skip("writes a gigabyte, and measures memory as Linux does")
	}
	python, program := peerPython(t), build(t)
	for _, storage := range []string{"sqlite3", "mcap --compression storage"} {
		for _, rounds := range []int{9, 90} { // A round has 13 images of 640 by 480 in colour, or 12 MB.
			t.Run(fmt.Sprint(storage, " ", rounds), func(t *testing.T) {
				bag := written(t, fmt.Sprintf("%s --rounds %d --image %d", storage, rounds, 640*480*3))
				command := exec.Command(python, "-c", launcher, program, "replay", bag, "--age", "80", "--json")
				var peak strings.Builder
				command.Stderr = &peak
				out, err := command.Output()
				require.NoError(t, err, peak.String())
				assert.Equal(t, slices.Repeat(story, rounds), lines[verdict](t, result{out: string(out)}))
				kib, err := strconv.Atoi(strings.TrimSpace(peak.String()))
				require.NoError(t, err)
				t.Logf("peak memory: %.1f MB", float64(kib)*1024/1e6)
				assert.Less(t, kib*1024, 100_000_000)
			})
		}
	}
}

// BenchmarkReplay holds a whole replay against rosbags, which only reads and decodes the same bag.
// The rates are by CPU time. That of sleec includes its start, and that of rosbags does not.
func BenchmarkReplay(b *testing.B) {
	program := build(b)
	for _, storage := range []string{"mcap", "mcap --compression storage", "sqlite3"} {
		b.Run(storage, func(b *testing.B) {
			bag := written(b, storage+" --rounds 20 --repeat 2000")
			var ours, theirs, ratios []float64
			for b.Loop() { // The two take turns, so that the machine's drift cancels.
				var messages, peerSeconds float64
				_, err := fmt.Sscan(rosbags(b, "time", bag), &messages, &peerSeconds)
				require.NoError(b, err)
				own := replaySeconds(b, program, bag)
				ours, theirs = append(ours, messages/own), append(theirs, messages/peerSeconds)
				ratios = append(ratios, peerSeconds/own)
			}
			b.ReportMetric(median(ours), "messages/s")
			b.ReportMetric(median(theirs), "rosbags-messages/s")
			b.ReportMetric(median(ratios), "times-rosbags")
		})
	}
}

// replaySeconds returns the mean CPU time of a few replays.
func replaySeconds(b *testing.B, program, bag string) float64 {
	const runs = 5
	var cpu time.Duration
	for range runs {
		command := exec.Command(program, "replay", bag, "--age", "80", "--json")
		out, err := command.Output()
		require.NoError(b, err)
		require.Equal(b, 20*len(story), strings.Count(string(out), "\n"))
		cpu += command.ProcessState.UserTime() + command.ProcessState.SystemTime()
	}
	return cpu.Seconds() / runs
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
