package bag

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io"
)

const (
	// chunkFixedSize is a chunk record up to the name of its compression, and chunkHeaderSize allows for the rest.
	chunkFixedSize  = recordHeaderSize + 8 + 8 + 8 + 4 + 4
	chunkHeaderSize = chunkFixedSize + 32 + 8
)

var errChunkHeader = errors.New("a chunk's lengths do not agree")

// chunk is the header of a Chunk record.
type chunk struct {
	compression string
	crc         uint32
	// size is of the records when decompressed.
	size int64
	// from and to place the records in the file, and end is the end of the whole record.
	from, to, end int64
}

func readChunkHeader(r io.ReaderAt, at int64) (chunk, error) {
	header := make([]byte, chunkHeaderSize)
	n, _ := r.ReadAt(header, at) // A short header does not parse.
	return parseChunkHeader(header[:n], at)
}

func isChunk(r io.ReaderAt, at int64) bool {
	c, err := readChunkHeader(r, at)
	return err == nil && c.to > c.from && c.to == c.end
}

func parseChunkHeader(data []byte, at int64) (chunk, error) {
	if len(data) < chunkFixedSize {
		return chunk{}, errChunkHeader
	}
	used := chunkFixedSize + int64(le.Uint32(data[chunkFixedSize-4:])) + 8
	if used > int64(min(len(data), chunkHeaderSize)) {
		return chunk{}, errChunkHeader
	}
	length, stored := le.Uint64(data[1:]), le.Uint64(data[used-8:])
	if length >= 1<<56 || stored > length {
		return chunk{}, errChunkHeader
	}
	c := chunk{size: int64(le.Uint64(data[25:])), crc: le.Uint32(data[33:]), from: at + used}
	c.to, c.end = c.from+int64(stored), at+recordHeaderSize+int64(length)
	if c.to > c.end {
		return chunk{}, errChunkHeader
	}
	c.compression = string(data[chunkFixedSize : used-8])
	return c, nil
}

// chunk streams a chunk's records, of which the file holds no more than up to limit.
func (m *mcap) chunk(f *file, c chunk, limit int64, into *batch) error {
	stored := io.NewSectionReader(f.data, c.from, max(0, min(c.to, limit)-c.from))
	var records io.Reader
	switch c.compression {
	case "":
		records, c.size = stored, stored.Size()
	case "zstd":
		records = m.codecs.zstd(stored)
	case "lz4":
		records = m.codecs.lz4(stored)
	default:
		return fmt.Errorf("its compression, %q, is neither zstd nor lz4", c.compression)
	}
	if c.size < 0 || c.size > maxChunk {
		return fmt.Errorf("it is over the limit of %d MiB", maxChunk>>20)
	}
	sum := crc32.NewIEEE()
	if c.crc != 0 {
		records = io.TeeReader(io.LimitReader(records, c.size), sum)
	}
	m.inner.reset(records, c.size)
	if err := m.records(&m.inner, into); err != nil {
		return err
	}
	if c.crc != 0 && sum.Sum32() != c.crc {
		return errors.New("it does not match its checksum")
	}
	if c.compression != "" { // The compression's own checksum comes after the last byte.
		_, err := m.inner.in.ReadByte()
		if !errors.Is(err, io.EOF) {
			return errors.New("it does not decompress to what its header states")
		}
	}
	return nil
}

// swallowsRecord tells a chunk whose length is damaged from one that ends in the fields of a later version of MCAP. In
// the first, what follows its records is the next record of the file.
func (w *mcapSurvey) swallowsRecord(c chunk) bool {
	var next [recordHeaderSize]byte
	_, err := w.file.data.ReadAt(next[:], c.to)
	size := le.Uint64(next[1:])
	isRecord := err == nil && next[0] >= opFooter && next[0] <= opDataEnd && size > 0 && size <= uint64(w.size-c.to)
	return c.end > c.to && isRecord
}

// surveyChunk indexes a chunk and moves past it. Of a cut chunk it keeps the whole messages. Of a damaged one it keeps
// nothing, because the damage may lie anywhere before the place where it shows.
func (w *mcapSurvey) surveyChunk(at int64) {
	w.flush(at)
	c, err := readChunkHeader(w.file.data, at)
	if err == nil && w.swallowsRecord(c) {
		err = errChunkHeader
	}
	if err != nil {
		w.outer.err = err
		return
	}
	err = w.chunk(w.file, c, w.size, &w.ix.batch)
	if c.end > w.size {
		w.flush(w.size)
		w.sound, w.outer.err = w.size, errOverrun
		return
	}
	if err != nil {
		w.ix.batch.reset()
		w.staged = w.staged[:0]
		w.lose(fmt.Errorf("the chunk at byte %d is left out: %w", at, err))
	}
	w.flush(c.end)
	w.sound = c.end
	w.outer.skipTo(w.size - c.end)
}
