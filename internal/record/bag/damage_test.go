package bag_test

import (
	"bytes"
	"encoding/binary"
	"math"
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

func withoutLosses(got []string) []string {
	return slices.DeleteFunc(got, func(text string) bool { return text == "lost" })
}

func TestEveryCutGivesAPrefix(t *testing.T) {
	t.Parallel()
	messages := numbered(0, 16)
	path := filepath.Join(t.TempDir(), "x.mcap")
	for name, form := range forms {
		whole := mcapfile.Write(messages, form)
		for size := range len(whole) {
			require.NoError(t, os.WriteFile(path, whole[:size], 0o600))
			b := open(t, path)
			got := withoutLosses(read(t, b))
			b.Close()
			require.Equal(t, texts(messages[:len(got)]), got, "%s at %d", name, size)
			require.Contains(t, strings.Join(b.Damage, "\n"), "cut short", "%s at %d", name, size)
			if form.Compression == "" {
				require.Len(t, got, wholeMessages(whole[:size], messages), "%s at %d", name, size)
			}
		}
	}
}

func wholeMessages(file []byte, messages []mcapfile.Message) (n int) {
	for n < len(messages) && bytes.Contains(file, messages[n].Data) {
		n++
	}
	return n
}

func TestZerosAfterAPowerCutAreNoData(t *testing.T) {
	whole := mcapfile.Write(numbered(0, 20), mcapfile.Options{PerChunk: 100, CRC: true})
	cut := bytes.Index(whole, []byte("<12>")) + 2
	b := openBytes(t, slices.Concat(whole[:cut], make([]byte, 4096)))
	assert.Equal(t, append(texts(numbered(0, 12)), "lost"), read(t, b))
}

func TestDamageInTheMiddleLosesOneChunk(t *testing.T) {
	whole := mcapfile.Write(numbered(0, 30), mcapfile.Options{PerChunk: 10, CRC: true, Summary: true})
	const chunkHeader, messageHeader = 49, 31
	data := bytes.Index(whole, []byte("<10>"))
	chunk := data - messageHeader - chunkHeader
	want := slices.Concat(texts(numbered(0, 10)), []string{"lost"}, texts(numbered(20, 30)))
	for name, at := range map[string]int{
		"a message": data, "a message's length": data - 25, "the chunk's length": chunk + 2, "its top byte": chunk + 8, "the length of its records": chunk + 43,
	} {
		damaged := slices.Clone(whole)
		damaged[at] ^= 0x90
		b := openBytes(t, damaged)
		assert.Equal(t, want, read(t, b), name)
		assert.Len(t, b.Damage, 1, name)
	}

	damaged := slices.Clone(whole)
	damaged[chunk] = 0x86
	b := openBytes(t, damaged)
	assert.Equal(t, want, read(t, b), "a chunk that looks like a private record")
	assert.True(t, b.Partial())
}

func TestAFileWithoutChunksIsReadOnAfterAHole(t *testing.T) {
	whole := mcapfile.Write(numbered(0, 30), mcapfile.Options{CRC: true})
	for _, filler := range []byte{0, 0x05} {
		damaged := slices.Clone(whole)
		from, to := bytes.Index(whole, []byte("<9>"))+3, bytes.Index(whole, []byte("<19>"))
		copy(damaged[from:], bytes.Repeat([]byte{filler}, to-from))
		b := openBytes(t, damaged)
		assert.Equal(t, slices.Concat(texts(numbered(0, 10)), []string{"lost"}, texts(numbered(20, 30))), read(t, b))
		assert.Len(t, b.Damage, 1)
	}
}

func TestTheSummaryNamesTheTopicsOfALostFirstChunk(t *testing.T) {
	whole := mcapfile.Write(numbered(0, 20), mcapfile.Options{PerChunk: 10, CRC: true, Summary: true})
	b := openBytes(t, bytes.Replace(whole, []byte("/a"), []byte("/x"), 1))
	assert.Equal(t, texts(numbered(10, 20)), read(t, b))
	assert.Equal(t, "/a", b.Topics[0].Name)
	assert.True(t, b.Partial())
}

func TestTheChecksumOfAFileWithoutChunksIsChecked(t *testing.T) {
	whole := mcapfile.Write(numbered(0, 5), mcapfile.Options{CRC: true})
	b := openBytes(t, bytes.Replace(whole, []byte("<3>"), []byte("<8>"), 1))
	assert.Equal(t, []string{"x.mcap: the data does not match its checksum, so any message in the file may be wrong"}, b.Damage)
}

// insert puts records before the Data End record of a file with no summary.
func insert(file []byte, records ...[]byte) []byte {
	at := len(file) - 13 - 29 - 8
	return slices.Concat(file[:at], bytes.Join(records, nil), file[at:])
}

func TestOtherRecordsArePassedOver(t *testing.T) {
	attachment := mcapfile.Record(0x09, int64(0), int64(0), "inner.mcap", "", uint64(len(plain(7, 9))), plain(7, 9), uint32(0))
	b := openBytes(t, insert(plain(0, 2), attachment, mcapfile.Record(0x0c, "name", uint32(0)), mcapfile.Record(0x90, "private")))
	assert.Equal(t, []string{"<0>", "<1>"}, read(t, b))
	assert.False(t, b.Partial())
}

func TestLengthsAreNotBelieved(t *testing.T) {
	chunk := func(size uint64, compression string, stored []byte) []byte {
		return mcapfile.Record(0x06, int64(0), int64(0), size, uint32(0), compression, uint64(len(stored)), stored)
	}
	bomb := mcapfile.Zstd(mcapfile.Record(0x90, make([]byte, 1<<20)))
	for want, record := range map[string][]byte{
		"over the limit of 1024 MiB":   chunk(1<<40, "zstd", bomb),
		"a length runs past the end":   chunk(100, "zstd", bomb),
		"to what its header states":    chunk(0, "zstd", bomb),
		"neither zstd nor lz4":         chunk(1, "brotli", bomb),
		"a name is over the limit":     mcapfile.Record(0x04, uint16(9), uint16(1), uint32(math.MaxUint32)),
		"is damaged (a length runs":    binary.LittleEndian.AppendUint64([]byte{0x05}, math.MaxUint64),
		"the names of their topics ar": mcapfile.Record(0x05, uint16(9), uint32(0), int64(1), int64(1)),
	} {
		b := openBytes(t, insert(plain(0, 2), record))
		assert.Equal(t, []string{"<0>", "<1>"}, withoutLosses(read(t, b)), want)
		assert.Contains(t, strings.Join(b.Damage, "\n"), want)
	}
}

func TestAMessageThatCannotBeReadComesEmpty(t *testing.T) {
	t.Parallel()
	long := make([]byte, 16<<20+1)
	for want, data := range map[string][]byte{
		"is over the limit of 16 MiB":              long,
		"at 0.000 s is over the limit of 16 MiB":   mcapfile.Zstd(long),
		"on /b at 0.000 s cannot be decompressed ": mcapfile.Zstd([]byte("<1>"))[:8],
	} {
		messages := numbered(0, 3)
		messages[1].Data, messages[2].Data = data, mcapfile.Zstd(messages[2].Data)
		b := openBytes(t, mcapfile.Write(messages, mcapfile.Options{}))
		require.NoError(t, b.Read([]*bag.Topic{b.Topics[0]}, func(*bag.Message) error { return nil }))
		assert.False(t, b.Partial(), "a topic that is not wanted is not decoded")
		assert.Equal(t, []string{"<0>", "", "<2>"}, read(t, b))
		assert.Contains(t, strings.Join(b.Damage, "\n"), want)
	}
}

func TestAFileThatDecompressesWithoutEndIsRefused(t *testing.T) {
	t.Parallel()
	bomb := slices.Concat(mcapfile.Zstd(plain(0, 2)), bytes.Repeat(mcapfile.Zstd(make([]byte, 8<<20)), 300))
	_, err := bag.Open(folder(t, files{"x.mcap.zstd": bomb}), nil)
	assert.ErrorContains(t, err, "x.mcap.zstd: it decompresses to more than the limit")
}

func TestWithoutTemporarySpaceTheFixIsNamed(t *testing.T) {
	dir := folder(t, files{"x.mcap.zstd": mcapfile.Zstd(plain(0, 2))})
	t.Setenv("TMPDIR", filepath.Join(dir, "absent"))
	_, err := bag.Open(dir, nil)
	assert.ErrorContains(t, err, "set TMPDIR")
}

func TestDisorderPastTheLimitIsRefused(t *testing.T) {
	t.Parallel()
	record := func(time int64, size int) []byte {
		return mcapfile.Record(0x05, uint16(1), uint32(0), time, time, make([]byte, size))
	}
	records := slices.Concat(record(0, 0), record(9, 8<<20))
	stored := mcapfile.Zstd(records)
	chunk := mcapfile.Record(0x06, int64(0), int64(9), uint64(len(records)), uint32(0), "zstd", uint64(len(stored)), stored)
	b := openBytes(t, insert(plain(0, 1), bytes.Repeat(chunk, 17)))
	assert.ErrorContains(t, b.Read(b.Topics, func(*bag.Message) error { return nil }), "more than the limit of 128 MiB")
}

func TestAChunkWhoseLengthTakesInTheNextIsDamaged(t *testing.T) {
	file := mcapfile.Write(numbered(0, 30), mcapfile.Options{PerChunk: 10})
	length := func(record int) int { return int(binary.LittleEndian.Uint64(file[record+1:])) }
	first := 8 + 9 + length(8)
	second := first + 9 + length(first)
	third := second + 9 + length(second)
	binary.LittleEndian.PutUint64(file[second+1:], uint64(length(second)+9+length(third)))
	b := openBytes(t, file)
	assert.True(t, b.Partial())
	assert.Subset(t, read(t, b), texts(numbered(20, 30)))
}
