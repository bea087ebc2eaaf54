package bag

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fuzzysleec/internal/record/bag/sqlite"
)

const ros1Magic = "#ROSBAG V"

var errCut = errors.New("the file is cut short")

// storage is the format of one file.
type storage interface {
	// survey tells the index of every message. It returns an error only when the file is not a bag's.
	survey(f *file, ix *index) error
	// load adds a block's messages to a batch. It may stop with errBlockDone.
	load(f *file, b *block, into *batch) error
	// release drops what refers to the open file.
	release()
}

// file is one storage file. It is open only while it is in use.
type file struct {
	path string
	// afterHole is set when the split before this one is missing.
	afterHole bool
	// splitAt is the last log time of the files before this one, and first is its own first.
	splitAt, first int64
	storage        storage
	// topics holds the topic of each channel, or nil. A channel is the file's own number for a topic.
	topics []*Topic

	// data is the content, decompressed if need be, and log is SQLite's write-ahead log or nil.
	data, log *io.SectionReader
	// fault says why decompression stopped early.
	fault   error
	closers []func()
}

func (f *file) survey(ix *index) error {
	if f.afterHole {
		ix.lose(errors.New("the split before this one is missing"))
	}
	if err := f.open(&ix.bag.codecs, func(done float64) { ix.report("decompressing", done) }); err != nil {
		return err
	}
	head := head(f.data)
	switch {
	case strings.HasPrefix(head, mcapMagic):
		ix.bag.addStorage("mcap")
		f.storage = &mcap{codecs: &ix.bag.codecs}
	case strings.HasPrefix(head, sqlite.Magic):
		ix.bag.addStorage("sqlite3")
		f.storage = &db3{}
	case strings.HasPrefix(head, ros1Magic):
		return unreadableError("this is a ROS 1 bag; convert it to ROS 2 with rosbags-convert")
	case head == "" && f.fault == nil && !storageName.MatchString(f.path):
		return unreadableError("this is no bag: the file is empty")
	case cutInMagic(head):
		ix.lose(errCut)
		return nil
	default:
		return unreadableError("this is no bag: it is neither MCAP nor SQLite; " +
			"give a rosbag2 folder, or its .mcap or .db3 file")
	}
	if f.fault != nil {
		ix.bag.damage(f.path, f.fault.Error())
	}
	return f.storage.survey(f, ix)
}

func (f *file) open(c *codecs, progress func(done float64)) (err error) {
	if f.data != nil {
		return nil
	}
	f.data, err = f.section(f.path)
	if err != nil {
		return err
	}
	if strings.HasPrefix(head(f.data), zstdMagic) {
		return f.decompress(c, progress)
	}
	target, err := filepath.EvalSymlinks(f.path)
	if err != nil {
		return err
	}
	info, err := os.Stat(target + "-wal")
	if err == nil && info.Mode().IsRegular() {
		f.log, err = f.section(target + "-wal")
		return err
	}
	return nil
}

// section opens a file at the length that it has now, for a recorder may still be adding to it.
func (f *file) section(path string) (*io.SectionReader, error) {
	opened, err := os.Open(path)
	if errors.Is(err, fs.ErrPermission) {
		return nil, unreadableError("there is no permission to read " + filepath.Base(path))
	} else if err != nil {
		return nil, err
	}
	f.closers = append(f.closers, func() { _ = opened.Close() })
	info, err := opened.Stat()
	if err != nil {
		return nil, err
	}
	return io.NewSectionReader(opened, 0, info.Size()), nil
}

func (f *file) close() {
	for _, release := range f.closers {
		release()
	}
	if f.storage != nil {
		f.storage.release()
	}
	f.data, f.log, f.closers = nil, nil, nil
}

// head returns enough of the first bytes to tell the format.
func head(r io.ReaderAt) string {
	var first [len(sqlite.Magic)]byte
	n, _ := r.ReadAt(first[:], 0) // A short file gives a short head.
	return string(first[:n])
}

// cutInMagic reports whether a file ends before it has said what it is.
func cutInMagic(content string) bool {
	starts := func(magic string) bool { return strings.HasPrefix(magic, content) }
	return starts(mcapMagic) || starts(sqlite.Magic) || starts(zstdMagic)
}

func isStorage(head string) bool {
	return strings.HasPrefix(head, mcapMagic) || strings.HasPrefix(head, sqlite.Magic)
}

func startsAsBag(path string) bool {
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = f.Close() }()
	first := head(f)
	if strings.HasPrefix(first, zstdMagic) {
		var c codecs
		inner, _ := io.ReadAll(io.LimitReader(c.zstd(f), int64(len(first)))) // What fails to decompress is no bag.
		first = string(inner)
	}
	return isStorage(first)
}
