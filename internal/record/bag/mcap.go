package bag

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"maps"
	"slices"
)

// The format is specified at https://mcap.dev/spec.
const (
	mcapMagic = "\x89MCAP0\r\n"

	opFooter     = 0x02
	opSchema     = 0x03
	opChannel    = 0x04
	opMessage    = 0x05
	opChunk      = 0x06
	opStatistics = 0x0b
	opDataEnd    = 0x0f

	recordHeaderSize  = 1 + 8
	messageHeaderSize = 2 + 4 + 8 + 8
	footerSize        = recordHeaderSize + 8 + 8 + 4

	// runBytes is the size of a block of messages that are in no chunk.
	runBytes = 1 << 20
)

// mcap is the MCAP storage. A block is a range of bytes: one chunk, or a run of other records.
type mcap struct {
	codecs *codecs
	// outer reads the file, and inner a chunk.
	outer, inner stream
	// staged holds the definitions that were read since the last sound block.
	staged []definition
}

// definition is a Schema record or a Channel record.
type definition struct {
	op           byte
	id, schema   uint16
	name, format string
	// text is a schema's own, unless it is too long to keep.
	text []byte
}

func (m *mcap) release() { m.outer, m.inner = stream{}, stream{} }

func (m *mcap) seek(f *file, from, to int64) {
	m.outer.reset(io.NewSectionReader(f.data, from, to-from), to-from)
}

func (m *mcap) load(f *file, b *block, into *batch) error {
	m.seek(f, b.from, b.to)
	first, _ := m.outer.in.Peek(1)
	if len(first) == 0 || first[0] != opChunk {
		return m.records(&m.outer, into)
	}
	c, err := readChunkHeader(f.data, b.from)
	if err != nil {
		return err
	}
	c.crc = 0 // The survey has checked it.
	return m.chunk(f, c, b.to, into)
}

// recordHeader returns the opcode of the next record, and the length of its content.
func (s *stream) recordHeader() (op byte, size int64) {
	header := s.next(recordHeaderSize)
	if header[0] == 0 && s.err == nil {
		s.err = errors.New("a record has no type")
	}
	return header[0], int64(le.Uint64(header[1:]))
}

func (m *mcap) records(s *stream, into *batch) error {
	for s.left > 0 && s.err == nil {
		op, size := s.recordHeader()
		m.record(s, op, size, into)
		if s.err == nil {
			s.bufferedMessages(into)
		}
	}
	return s.err
}

// bufferedMessages is the fast path: it takes the messages that lie whole in the buffer, up to any other record.
func (s *stream) bufferedMessages(into *batch) {
	const headers = recordHeaderSize + messageHeaderSize
	all, _ := s.in.Peek(int(min(int64(s.in.Buffered()), s.left)))
	rest := all
	for s.err == nil && len(rest) >= headers && rest[0] == opMessage {
		size := le.Uint64(rest[1:])
		if size < messageHeaderSize || size > uint64(len(rest)-recordHeaderSize) {
			break
		}
		var data []byte
		data, s.err = into.addRecord(rest[recordHeaderSize:], int64(size)-messageHeaderSize)
		copy(data, rest[headers:])
		rest = rest[recordHeaderSize+size:]
	}
	s.skipTo(s.left - int64(len(all)-len(rest)))
}

// addRecord is add for the header of a Message record: its channel, sequence number, log time and publish time.
func (b *batch) addRecord(header []byte, size int64) ([]byte, error) {
	time := header[6:]
	if b.byPublishTime {
		time = header[14:]
	}
	return b.add(le.Uint16(header), int64(le.Uint64(time)), size)
}

// record reads the content of a record that may be in a chunk, and skips any other.
func (m *mcap) record(s *stream, op byte, size int64, into *batch) {
	if s.err == nil && (size < 0 || size > s.left || op == opMessage && size < messageHeaderSize) {
		s.err = errOverrun
	}
	if s.err != nil {
		return
	}
	end := s.left - size
	switch {
	case op == opMessage:
		s.message(end, into)
	case (op == opSchema || op == opChannel) && into.surveying():
		m.define(s, op, end)
	default:
		s.skipTo(end)
	}
}

func (s *stream) message(end int64, into *batch) {
	header := s.next(messageHeaderSize)
	if s.err != nil {
		return
	}
	before := len(into.entries)
	var data []byte
	data, s.err = into.addRecord(header, s.left-end)
	if s.err != nil {
		return
	}
	s.fill(data)
	s.skipTo(end)
	if s.err != nil {
		into.undo(before)
	}
}

func (m *mcap) define(s *stream, op byte, end int64) {
	d := definition{op: op, id: s.uint16()}
	if op == opChannel {
		d.schema = s.uint16()
	}
	d.name, d.format = s.name(), s.name()
	if op == opSchema && len(m.staged) < 2*maxDefinitions && s.left-end >= 4 {
		size := s.uint32()
		if size < maxDefinition {
			d.text = make([]byte, size)
			s.fill(d.text)
		}
	}
	s.skipTo(end)
	switch {
	case s.err != nil:
	case len(m.staged) == 2<<16:
		s.err = errors.New("more channels and schemas are defined than MCAP can number")
	default:
		m.staged = append(m.staged, d)
	}
}

// mcapSurvey is one walk through a file.
type mcapSurvey struct {
	*mcap
	file              *file
	ix                *index
	size              int64
	schemas, channels map[uint16]definition
	// run is where the records since the last block start, and sound is where the last chunk or message ends.
	run, sound int64
	// stated is the number of messages according to the summary.
	stated int64
	// loose is set by a message that is in no chunk, and faulty by any damage.
	loose, faulty, dataEnded bool
}

func (m *mcap) survey(f *file, ix *index) error {
	w := mcapSurvey{mcap: m, file: f, ix: ix, size: writtenSize(f.data)}
	w.schemas, w.channels = map[uint16]definition{}, map[uint16]definition{}
	for from, more := int64(len(mcapMagic)), true; more; {
		at, err := w.walk(from)
		w.flush(at)
		if err == nil {
			break
		}
		from, more = w.resume()
		if !more && !hasEndMagic(f.data) {
			w.lose(fmt.Errorf("%w, at byte %d", errCut, w.size))
		} else {
			w.lose(fmt.Errorf("the record at byte %d is damaged (%w)", at, err))
		}
	}
	for _, id := range slices.Sorted(maps.Keys(w.channels)) {
		c := w.channels[id]
		ix.name(id, Topic{Name: c.name, Type: w.schemas[c.schema].name, Format: c.format})
	}
	found := ix.finish()
	if found < w.stated && !w.faulty {
		ix.bag.damage(f.path, fmt.Sprintf("its summary counts %d messages, but only %d are there", w.stated, found))
	}
	return nil
}

// walk reads records up to the footer. It returns where the last one starts: after an error, the faulty one.
func (w *mcapSurvey) walk(from int64) (at int64, err error) {
	w.seek(w.file, from, w.size)
	s := &w.outer
	for w.run = from; s.err == nil; {
		at = w.size - s.left
		if at-w.run >= runBytes {
			w.flush(at)
		}
		op, size := s.recordHeader()
		end := s.left - size
		switch {
		case s.err != nil:
		case op == opChunk:
			w.surveyChunk(at)
		case op > opDataEnd && isChunk(w.file.data, at):
			return at, errors.New("it is a chunk in all but its type")
		case op == opFooter:
			s.skipTo(end)
			if string(s.next(len(mcapMagic))) != mcapMagic {
				return at, errors.New("no end marker follows it")
			}
			return at, nil
		case op == opStatistics:
			w.stated = s.int64()
			s.skipTo(end)
		case op == opDataEnd:
			crc := s.uint32()
			s.skipTo(end)
			if s.err == nil {
				w.endData(at, crc)
			}
		default:
			w.record(s, op, size, &w.ix.batch)
			if op == opMessage && s.err == nil {
				w.loose, w.sound = true, w.size-s.left
			}
		}
	}
	return at, s.err
}

// endData checks the one checksum that covers messages which are in no chunk.
func (w *mcapSurvey) endData(at int64, want uint32) {
	if w.dataEnded {
		return
	}
	w.dataEnded = true
	if want == 0 || !w.loose || w.faulty {
		return
	}
	sum := crc32.NewIEEE()
	_, err := io.Copy(sum, io.NewSectionReader(w.file.data, 0, at))
	if err != nil || sum.Sum32() != want {
		w.ix.bag.damage(w.file.path, "the data does not match its checksum, so any message in the file may be wrong")
	}
}

// flush makes a block of the messages since the last one.
func (w *mcapSurvey) flush(to int64) {
	w.ix.commit(w.run, to)
	for _, d := range w.staged {
		if d.op == opChannel {
			w.channels[d.id] = d
		} else if d.id != 0 {
			w.ix.bag.define(d.name, d.format, string(d.text))
			w.schemas[d.id] = definition{name: d.name}
		}
	}
	w.staged, w.run = w.staged[:0], to
	w.ix.report("reading", float64(to)/float64(w.size))
}

func (w *mcapSurvey) lose(err error) {
	w.faulty = true
	if w.dataEnded {
		w.ix.bag.damage(w.file.path, err.Error()+"; no message is missing")
	} else {
		w.ix.lose(err)
	}
}
