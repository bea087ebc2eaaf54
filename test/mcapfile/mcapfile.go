// Package mcapfile writes small MCAP files, for tests and for the example recording.
package mcapfile

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"hash/crc32"
	"slices"

	"github.com/klauspost/compress/zstd"
	"github.com/pierrec/lz4/v4"
)

const magic = "\x89MCAP0\r\n"

// Message is one message. Time is its log time in nanoseconds.
type Message struct {
	Topic, Type string
	Time        int64
	// Published is its publish time, if that is not the same.
	Published int64
	Data      []byte
}

// Options chooses among the forms that the format allows. The zero value has no chunks, checksums or summary.
type Options struct {
	// PerChunk is how many messages a chunk holds.
	PerChunk int
	// Compression is "", "zstd" or "lz4".
	Compression string
	// Summary adds the schemas, channels and statistics at the end, but no chunk index.
	CRC, Summary bool
	// Definitions holds the .msg text of each type.
	Definitions map[string]string
}

// Record returns one record. A string gets its length in front, and a number is little-endian.
func Record(op byte, fields ...any) []byte {
	var body []byte
	for _, field := range fields {
		if text, ok := field.(string); ok {
			body = append(binary.LittleEndian.AppendUint32(body, uint32(len(text))), text...)
			continue
		}
		var err error
		body, err = binary.Append(body, binary.LittleEndian, field)
		if err != nil {
			panic(err)
		}
	}
	return append(binary.LittleEndian.AppendUint64([]byte{op}, uint64(len(body))), body...)
}

type writer struct {
	Options
	channels          map[[2]string]uint16
	counts            []uint64
	schemas, subjects []byte
	chunks            uint32
}

// Write returns a file that has the messages in the order given.
func Write(messages []Message, o Options) []byte {
	w := writer{Options: o, channels: map[[2]string]uint16{}}
	out := append([]byte(magic), Record(0x01, "ros2", "fuzzy_sleec")...)
	for part := range slices.Chunk(messages, max(o.PerChunk, 1)) {
		records := w.records(part)
		if o.PerChunk == 0 {
			out = append(out, records...)
		} else {
			out = append(out, w.chunk(part, records)...)
		}
	}
	out = append(out, Record(0x0f, w.checksum(out))...)
	var summary uint64
	if o.Summary {
		summary = uint64(len(out))
		out = slices.Concat(out, w.schemas, w.subjects, w.statistics(messages))
	}
	return slices.Concat(out, Record(0x02, summary, uint64(0), uint32(0)), []byte(magic))
}

func (w *writer) records(messages []Message) (out []byte) {
	for _, m := range messages {
		key := [2]string{m.Topic, m.Type}
		id, known := w.channels[key]
		if !known {
			id = uint16(len(w.channels) + 1)
			schema := Record(0x03, id, m.Type, "ros2msg", w.Definitions[m.Type])
			channel := Record(0x04, id, id, m.Topic, "cdr", uint32(0))
			w.channels[key], w.counts = id, append(w.counts, 0)
			w.schemas, w.subjects = append(w.schemas, schema...), append(w.subjects, channel...)
			out = slices.Concat(out, schema, channel)
		}
		w.counts[id-1]++
		out = append(out, Record(0x05, id, uint32(0), m.Time, cmp.Or(m.Published, m.Time), m.Data)...)
	}
	return out
}

func (w *writer) chunk(messages []Message, records []byte) []byte {
	stored := records
	switch w.Compression {
	case "zstd":
		stored = Zstd(records)
	case "lz4":
		var frame bytes.Buffer
		z := lz4.NewWriter(&frame)
		_ = z.Apply(lz4.BlockSizeOption(lz4.Block64Kb))
		_, _ = z.Write(records) // A buffer takes all.
		_ = z.Close()
		stored = frame.Bytes()
	}
	w.chunks++
	first, last := span(messages)
	size, crc := uint64(len(records)), w.checksum(records)
	return Record(0x06, first, last, size, crc, w.Compression, uint64(len(stored)), stored)
}

func (w *writer) statistics(messages []Message) []byte {
	first, last := span(messages)
	n := len(w.counts)
	fields := []any{uint64(len(messages)), uint16(n), uint32(n), uint32(0), uint32(0), w.chunks}
	fields = append(fields, first, last, uint32(10*n))
	for i, count := range w.counts {
		fields = append(fields, uint16(i+1), count)
	}
	return Record(0x0b, fields...)
}

func (w *writer) checksum(data []byte) uint32 {
	if !w.CRC {
		return 0
	}
	return crc32.ChecksumIEEE(data)
}

func span(messages []Message) (first, last int64) {
	for i, m := range messages {
		if i == 0 {
			first = m.Time
		}
		first, last = min(first, m.Time), max(last, m.Time)
	}
	return first, last
}

var encoder, _ = zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1))

// Zstd compresses data into one frame.
func Zstd(data []byte) []byte { return encoder.EncodeAll(data, nil) }
