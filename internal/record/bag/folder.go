package bag

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fuzzysleec/internal/text"
	"fuzzysleec/internal/text/textfile"
)

const metadataName = "metadata.yaml"

var (
	storageName = regexp.MustCompile(`(?i)\.(mcap|db3)(\.zstd?)?$`)
	zstdSuffix  = regexp.MustCompile(`(?i)\.zstd?$`)
	// rosbag2 calls a split <number>_<stem>_<date>-<time>, and before version 0.33 <stem>_<number>.
	datedSplit = regexp.MustCompile(`^(\d{1,9})_(.*)_\d{4}_\d\d_\d\d-\d\d_\d\d_\d\d(\.[^_]*)?$`)
	splitName  = regexp.MustCompile(`^(.*)_(\d{1,9})(\.[^_]*)?$`)
)

// metadata is the little that is taken from metadata.yaml, which is only a hint.
type metadata struct {
	Files    []string `yaml:"relative_file_paths"`
	Messages int64    `yaml:"message_count"`
}

// findFiles lists the storage files. It returns the number of messages that the metadata states, or 0.
func (b *Bag) findFiles() (int64, error) {
	info, err := os.Stat(b.Path)
	folder := b.Path
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return 0, fmt.Errorf("%s: %w; check the path", b.Path, fs.ErrNotExist)
	case err != nil:
		return 0, err
	case info.IsDir():
	case !info.Mode().IsRegular():
		return 0, fmt.Errorf("%s: a bag is read twice, so it cannot be a pipe or a device; save it to a file", b.Path)
	case info.Name() == metadataName:
		folder = filepath.Dir(b.Path)
	default:
		b.files = []*file{{path: b.Path}}
		return 0, nil
	}
	names, err := storageFiles(folder)
	if err != nil {
		return 0, err
	}
	meta := b.readMetadata(folder)
	names, afterMissing := b.choose(names, meta.Files)
	for i, name := range names {
		afterHole := i > 0 && (skipsSplit(names[i-1], name) || afterMissing[plainName(name)])
		b.files = append(b.files, &file{path: filepath.Join(folder, name), afterHole: afterHole})
	}
	return meta.Messages, nil
}

// storageFiles returns the files of a folder that have the name or the first bytes of a bag, with splits in order.
func storageFiles(folder string) ([]string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var names, inner []string
	for _, entry := range entries {
		name := entry.Name()
		full := filepath.Join(folder, name)
		info, err := os.Stat(full)
		switch {
		case err != nil || strings.HasPrefix(name, "._"): // macOS keeps a file's attributes under such a name.
		case info.IsDir():
			if _, err := os.Stat(filepath.Join(full, metadataName)); err == nil {
				inner = append(inner, full)
			}
		case info.Mode().IsRegular() && (storageName.MatchString(name) || startsAsBag(full)):
			names = append(names, name)
		}
	}
	switch {
	case len(names) > 0:
		slices.SortFunc(names, compareSplits)
		return names, nil
	case len(inner) > 0:
		return nil, fmt.Errorf("%s: this folder is no bag, but holds some; name one, such as %s", folder, inner[0])
	default:
		return nil, fmt.Errorf("%s: this folder is no bag: it has no .mcap or .db3 file", folder)
	}
}

func (b *Bag) readMetadata(folder string) metadata {
	var document struct {
		Bag metadata `yaml:"rosbag2_bagfile_information"`
	}
	content, err := textfile.Read(filepath.Join(folder, metadataName))
	source := text.Source{Name: metadataName, Faults: &text.Faults{}}
	tops, ok := source.Parse(content)
	if !ok {
		err = source.Faults.Err()
	} else if len(tops) > 0 {
		err = tops[0].YAML.Decode(&document)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		b.note("%s cannot be read, so the files alone are used (%v)", metadataName, err)
		return metadata{}
	}
	for i, name := range document.Bag.Files {
		document.Bag.Files[i] = path.Base(strings.ReplaceAll(name, `\`, "/"))
	}
	return document.Bag
}

// choose leaves out the files that are not part of the recording, and reports the listed ones that are missing.
// It also returns the plain names of the files that are listed right after those.
func (b *Bag) choose(found, listed []string) (chosen []string, afterMissing map[string]bool) {
	found = withoutTwins(found, listed)
	present, recordings := map[string]bool{}, map[string]bool{}
	for _, name := range found {
		present[plainName(name)] = true
	}
	var missing []string
	afterMissing = map[string]bool{}
	for i, name := range listed {
		recordings[stem(name)] = true
		afterMissing[plainName(name)] = i > 0 && !present[plainName(listed[i-1])]
		if !present[plainName(name)] {
			missing = append(missing, name)
		}
	}
	if len(missing) == len(listed) && len(found) >= len(listed) { // There is no list, or the files were renamed.
		first, last := found[0], found[len(found)-1]
		if stem(first) != stem(last) {
			b.note("%s and %s are read as parts of one recording; if they are not, name one file", first, last)
		}
		return found, nil
	}
	for _, name := range missing {
		b.damage(name, "the file is missing, though "+metadataName+" lists it")
	}
	return slices.DeleteFunc(found, func(name string) bool {
		stranger := len(missing) == 0 && !recordings[stem(name)]
		if stranger {
			b.note("%s is left out, because %s does not list it", name, metadataName)
		}
		return stranger
	}), afterMissing
}

// withoutTwins keeps one of x and x.zstd. Playing a bag leaves a plain copy, perhaps unfinished, beside the listed
// file; a recorder that stops while compressing leaves an unfinished x.zstd, and no list.
func withoutTwins(found, listed []string) []string {
	drop := map[string]bool{}
	for _, name := range found {
		plain := plainName(name)
		switch {
		case plain == name || !slices.Contains(found, plain):
		case slices.Contains(listed, name):
			drop[plain] = true
		default:
			drop[name] = true
		}
	}
	return slices.DeleteFunc(found, func(name string) bool { return drop[name] })
}

func plainName(name string) string { return zstdSuffix.ReplaceAllString(name, "") }

// split takes the name of a split apart. The number is -1 when there is none.
func split(name string) (stem string, number int) {
	stem, digits := plainName(name), "-1"
	dated, numbered := datedSplit.FindStringSubmatch(name), splitName.FindStringSubmatch(name)
	if dated != nil {
		stem, digits = dated[2], dated[1]
	} else if numbered != nil {
		stem, digits = numbered[1], numbered[2]
	}
	number, _ = strconv.Atoi(digits) // Nine digits fit.
	return stem, number
}

func stem(name string) string {
	s, _ := split(name)
	return s
}

func compareSplits(a, b string) int {
	stemA, numberA := split(a)
	stemB, numberB := split(b)
	return cmp.Or(strings.Compare(stemA, stemB), cmp.Compare(numberA, numberB), strings.Compare(a, b))
}

func skipsSplit(before, after string) bool {
	stemA, numberA := split(before)
	stemB, numberB := split(after)
	return stemA == stemB && numberA >= 0 && numberB > numberA+1
}
