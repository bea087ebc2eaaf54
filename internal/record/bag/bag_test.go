package bag_test

import (
	"bytes"
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/internal/record/bag"
	"fuzzysleec/test/mcapfile"
)

type files = map[string][]byte

func folder(tb testing.TB, content files) string {
	tb.Helper()
	dir := tb.TempDir()
	for name, data := range content {
		require.NoError(tb, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		require.NoError(tb, os.WriteFile(filepath.Join(dir, name), data, 0o600))
	}
	return dir
}

func open(tb testing.TB, path string) *bag.Bag {
	tb.Helper()
	b, err := bag.Open(path, nil)
	require.NoError(tb, err)
	tb.Cleanup(b.Close)
	return b
}

func openBytes(tb testing.TB, data []byte) *bag.Bag {
	tb.Helper()
	return open(tb, folder(tb, files{"x.mcap": data}))
}

// read returns the data of each message, and "lost" for a loss.
func read(tb testing.TB, b *bag.Bag) []string {
	tb.Helper()
	got := []string{}
	require.NoError(tb, b.Read(b.Topics, func(m *bag.Message) error {
		if got = append(got, string(m.Data)); m.Want == bag.Lost {
			got[len(got)-1] = "lost"
		}
		return nil
	}))
	return got
}

// numbered returns messages at the times from first up to end, on two topics in turn.
func numbered(first, end int) (messages []mcapfile.Message) {
	for i := first; i < end; i++ {
		messages = append(messages, mcapfile.Message{Topic: []string{"/a", "/b"}[i%2], Type: "t/msg/T", Time: int64(i), Data: fmt.Appendf(nil, "<%d>", i)})
	}
	return messages
}

func texts(messages []mcapfile.Message) []string {
	all := []string{}
	for _, m := range messages {
		all = append(all, string(m.Data))
	}
	return all
}

func plain(first, end int) []byte { return mcapfile.Write(numbered(first, end), mcapfile.Options{}) }

var forms = map[string]mcapfile.Options{
	"no chunks":               {},
	"no chunks, but checksum": {CRC: true, Summary: true},
	"plain chunks":            {PerChunk: 7},
	"zstd chunks":             {PerChunk: 7, Compression: "zstd", CRC: true, Summary: true},
	"lz4 chunks":              {PerChunk: 7, Compression: "lz4", CRC: true},
}

func TestMessagesComeByTimeAndThenAsStored(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	stored := numbered(0, 300)
	for i := range stored {
		stored[i].Time = random.Int64N(60)
	}
	want := texts(slices.SortedStableFunc(slices.Values(stored), func(a, b mcapfile.Message) int {
		return cmp.Compare(a.Time, b.Time)
	}))
	for name, form := range forms {
		t.Run(name, func(t *testing.T) {
			b := open(t, folder(t, files{
				"x_9.mcap":       mcapfile.Write(stored[:100], form),
				"x_10.mcap.zstd": mcapfile.Zstd(mcapfile.Write(stored[100:200], form)),
				"x_11.mcap":      mcapfile.Write(stored[200:], form),
			}))
			assert.Equal(t, want, read(t, b))
			assert.Equal(t, want, read(t, b), "a bag can be read again")
			assert.Empty(t, slices.Concat(b.Damage, b.Notes))
			assert.EqualValues(t, 300, b.Messages)
		})
	}
}

func TestABagMayHaveAnyNameAndIsLeftAsItWas(t *testing.T) {
	temp := t.TempDir()
	t.Setenv("TMPDIR", temp)
	db3, err := os.ReadFile("sqlite/testdata/small.db3")
	require.NoError(t, err)
	for _, name := range []string{"a?mode=rw", "b#1.mcap", "100%20 sure.db3", "no extension", "é[*].zip"} {
		for _, data := range [][]byte{plain(0, 40), db3, mcapfile.Zstd(db3)} {
			dir := filepath.Join(folder(t, files{name + "/" + name: data}), name)
			require.NoError(t, os.Chmod(dir, 0o500))
			for _, path := range []string{dir, filepath.Join(dir, name)} {
				assert.Len(t, read(t, open(t, path)), 40, path)
			}
			entries, err := os.ReadDir(dir)
			require.NoError(t, err)
			assert.Len(t, entries, 1)
			require.NoError(t, os.Chmod(dir, 0o700))
		}
	}
	left, err := filepath.Glob(filepath.Join(temp, "sleec-*"))
	require.NoError(t, err)
	assert.Empty(t, left, "temporary space has no name, even while a bag is open")
}

func listing(count int, names ...string) []byte {
	return fmt.Appendf(nil, "rosbag2_bagfile_information:\n  message_count: %d\n  relative_file_paths: [%s]\n", count, strings.Join(names, ", "))
}

func TestTheFilesOfAFolder(t *testing.T) {
	const meta = "metadata.yaml"
	first, second, packed := plain(0, 2), plain(2, 4), mcapfile.Zstd(plain(0, 2))
	for name, c := range map[string]struct {
		files              files
		want, damage, note string
	}{
		"listed with the folder": {files{meta: listing(4, "x/x_0.mcap", `'x\x_1.mcap'`), "x_0.mcap": first, "x_1.mcap": second}, "<0> <1> <2> <3>", "", ""},
		"renamed":                {files{meta: listing(2, "x_0.mcap"), "y.mcap": first}, "<0> <1>", "", ""},
		"a split not yet listed": {files{meta: listing(2, "x_0.mcap"), "x_0.mcap": first, "x_1.mcap": second}, "<0> <1> <2> <3>", "", "lists 2 messages, but the files hold 4"},
		"a stray copy":           {files{meta: listing(2, "x_0.mcap"), "x_0.mcap": first, "copy.mcap": first}, "<0> <1>", "", "copy.mcap is left out"},
		"two recordings":         {files{"x.mcap": second, "y.mcap": first}, "<0> <1> <2> <3>", "", "parts of one recording"},
		"huge metadata":          {files{meta: bytes.Repeat([]byte("- a\n"), 1<<20), "x.mcap": first}, "<0> <1>", "", "larger than the limit of 1 MiB"},
		"broken metadata":        {files{meta: []byte("a: [\n"), "x.mcap": first}, "<0> <1>", "", "metadata.yaml cannot be read"},
		"copied on a Mac":        {files{"x.mcap": first, "._x.mcap": []byte("attributes"), "notes.txt": []byte("hello")}, "<0> <1>", "", ""},
		"half decompressed":      {files{meta: listing(2, "x.mcap.zstd"), "x.mcap.zstd": packed, "x.mcap": first[:20]}, "<0> <1>", "", ""},
		"half compressed":        {files{"x.mcap.zstd": packed[:20], "x.mcap": first}, "<0> <1>", "", ""},
		"the last split is gone": {files{meta: listing(4, "x_0.mcap", "x_1.mcap"), "x_0.mcap": first}, "<0> <1>", "x_1.mcap: the file is missing", ""},
		"a middle split is gone": {files{"x_0.mcap": first, "x_2.mcap": second}, "<0> <1> lost <2> <3>", "the split before this one is missing", ""},
		"an empty last split":    {files{"x_0.mcap": first, "x_1.mcap": nil}, "<0> <1> lost", "x_1.mcap: the file is cut short", ""},
		"a split of rubbish":     {files{"x_0.mcap": first, "x_1.mcap": []byte("rubbish"), "x_2.mcap": second}, "<0> <1> lost <2> <3>", "x_1.mcap: this is no bag", ""},
	} {
		t.Run(name, func(t *testing.T) {
			b := open(t, folder(t, c.files))
			assert.Equal(t, c.want, strings.Join(read(t, b), " "))
			assert.Equal(t, c.damage != "", b.Partial())
			assert.Contains(t, strings.Join(b.Damage, "\n"), c.damage)
			assert.Equal(t, c.note != "", len(b.Notes) > 0)
			assert.Contains(t, strings.Join(b.Notes, "\n"), c.note)
		})
	}
}

func TestWhatIsNoBagIsNamed(t *testing.T) {
	dir := folder(t, files{
		"notes.txt": []byte("Monday: all well"), "old.bag": []byte("#ROSBAG V2.0\n"), "nothing": nil, "empty/readme": nil,
		"zeros.db3.zstd": mcapfile.Zstd(make([]byte, 1<<20)), "all/monday/metadata.yaml": nil,
	})
	for name, want := range map[string]string{
		"notes.txt": "neither MCAP nor SQLite", "old.bag": "ROS 1", "nothing": "the file is empty", "absent": "check the path",
		"zeros.db3.zstd": "neither MCAP nor SQLite", "empty": "no .mcap or .db3 file", "all": "holds some; name one",
	} {
		_, err := bag.Open(filepath.Join(dir, name), nil)
		assert.ErrorContains(t, err, filepath.Join(dir, name)+": ")
		assert.ErrorContains(t, err, want)
	}
}

func TestProgressRisesToTheEnd(t *testing.T) {
	last := map[string]float64{}
	b, err := bag.Open(folder(t, files{"x_0.mcap": plain(0, 9), "x_1.mcap": plain(9, 20)}), func(pass string, done float64) {
		assert.GreaterOrEqual(t, done, last[pass])
		last[pass] = done
	})
	require.NoError(t, err)
	defer b.Close()
	read(t, b)
	assert.InDelta(t, 1, last["reading"], 0.1)
	assert.InDelta(t, 1, last["replaying"], 0)
}

func TestReadingDoesNotAllocateForEachMessage(t *testing.T) {
	const messages = 20000
	b := openBytes(t, mcapfile.Write(numbered(0, messages), mcapfile.Options{PerChunk: 5000}))
	allocations := testing.AllocsPerRun(1, func() {
		require.NoError(t, b.Read(b.Topics, func(*bag.Message) error { return nil }))
	})
	assert.Less(t, allocations, float64(messages/100))
}

// FuzzBag reaches MCAP, rosbag2's use of SQLite, and whole-file compression.
func FuzzBag(f *testing.F) {
	for _, form := range forms {
		f.Add(mcapfile.Write(numbered(0, 16), form))
	}
	db3, err := os.ReadFile("sqlite/testdata/small.db3")
	require.NoError(f, err)
	f.Add(db3)
	f.Add(mcapfile.Zstd(plain(0, 5)))
	f.Add(bytes.Repeat([]byte{0}, 600))
	path := filepath.Join(f.TempDir(), "x.mcap")
	f.Fuzz(func(t *testing.T, data []byte) {
		require.NoError(t, os.WriteFile(path, data, 0o600))
		b, err := bag.Open(path, nil)
		if err != nil {
			return
		}
		defer b.Close()
		var times []int64
		err = b.Read(b.Topics, func(m *bag.Message) error {
			if m.Want != bag.Lost {
				times = append(times, m.Time)
			}
			return nil
		})
		require.True(t, slices.IsSorted(times))
		require.True(t, err != nil || b.Partial() || int64(len(times)) == b.Messages)
	})
}
