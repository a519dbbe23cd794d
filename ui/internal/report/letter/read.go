package letter

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/BurntSushi/toml"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const largestTemplate = 64 << 10

// Load reads the template at path.
func Load(path string) (*Template, error) {
	data, err := readStart(path)
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("%s: cannot read it: %w; to make a template, run: allot template -o letters.toml", path, onPath.Err)
	} else if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

// readStart reads enough to tell that a file is too large.
func readStart(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, largestTemplate+1))
}

// Parse reads a template in UTF-8 or UTF-16. The error has a line for each
// mistake, with the name, the line or the key, and the mend.
func Parse(name string, data []byte) (*Template, error) {
	if len(data) > largestTemplate {
		return nil, fmt.Errorf("%s: it is too large for the wording of a letter; start from the output of: allot template", name)
	}
	source, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s:%w", name, err)
	}
	var tables map[string]any
	_, err = toml.Decode(source, &tables)
	if syntax, ok := errors.AsType[toml.ParseError](err); ok {
		return nil, fmt.Errorf(`%s:%d: %s; write each text as key = "text", in straight quotes, with \" for a quote inside it`,
			name, syntax.Position.Line, syntax.Message)
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return newTemplate(name, flatten(tables))
}

// decode does not guess an old code page: a wrong guess would garble every letter.
func decode(data []byte) (string, error) {
	data, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if err != nil {
		return "", err
	}
	if bad := bytes.IndexRune(data, utf8.RuneError); bad >= 0 {
		line := 1 + bytes.Count(data[:bad], []byte("\n"))
		return "", fmt.Errorf("%d: a letter here is not in UTF-8; save the file again with the encoding UTF-8", line)
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)), nil
}

// flatten gives each value under its dotted key.
func flatten(tables map[string]any) map[string]any {
	values := map[string]any{}
	for key, value := range tables {
		table, isTable := value.(map[string]any)
		if !isTable {
			values[key] = value
		}
		for inner, value := range table {
			values[key+"."+inner] = value
		}
	}
	return values
}
