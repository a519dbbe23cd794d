package tomlfile

import (
	"errors"
	"fmt"
	"regexp"
	"runtime"
	"strings"

	"github.com/BurntSushi/toml"
	"golang.org/x/sync/errgroup"
)

// pieceSize is about how much text the TOML library gets at a time.
const pieceSize = 32 << 10

// decode runs the TOML library on text that the scanner has passed. The library
// takes most of the time and memory of loading, so a long file is decoded in
// pieces, on all cores. Each cut is the start of a [[task]].
func decode(text string, cuts []int) (map[string]any, *remark) {
	pieces := make([]map[string]any, len(cuts)+1)
	mistakes := make([]*remark, len(pieces))
	bounds := append(append([]int{0}, cuts...), len(text))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i := range pieces {
		workers.Go(func() error {
			pieces[i], mistakes[i] = decodeWhole(text[bounds[i]:bounds[i+1]])
			return nil
		})
	}
	_ = workers.Wait()
	root := map[string]any{}
	for i, piece := range pieces {
		if mistakes[i] != nil {
			mistakes[i].line += lineAt(text, bounds[i]) - 1
			return nil, mistakes[i]
		}
		if !merge(root, piece) {
			return decodeWhole(text)
		}
	}
	return root, nil
}

// merge joins lists of tables. It fails if the two share anything else, such as
// a table that is continued after some tasks.
func merge(root, piece map[string]any) bool {
	for key, added := range piece {
		tables, wasList := root[key].([]map[string]any)
		more, isList := added.([]map[string]any)
		switch {
		case root[key] == nil:
			root[key] = added
		case wasList && isList:
			root[key] = append(tables, more...)
		default:
			return false
		}
	}
	return true
}

func decodeWhole(text string) (root map[string]any, mistake *remark) {
	defer func() {
		// The library panics on some syntax that it does not expect.
		if recover() != nil {
			mistake = &remark{line: 1, message: "this is not valid TOML; check its quotes and brackets"}
		}
	}()
	var decoded any
	if _, err := toml.Decode(text, &decoded); err != nil {
		problem, _ := errors.AsType[toml.ParseError](err)
		return nil, &remark{line: lineAt(text, min(max(problem.Position.Start, 0), len(text))), message: reword(problem.Message)}
	}
	root, _ = decoded.(map[string]any)
	return root, nil
}

var definedTwice = regexp.MustCompile(`^Key '(.*)' (has already been defined|was already created)`)

func reword(message string) string {
	if match := definedTwice.FindStringSubmatch(message); match != nil {
		return fmt.Sprintf("%s is given twice; keep one, or add the [[header]] that should come between them", match[1])
	}
	switch {
	case strings.Contains(message, "escape"), strings.Contains(message, "hexadecimal digits after"):
		return `a backslash within "text" begins an escape; write \\ for the backslash itself`
	case strings.Contains(message, "out of range"):
		return "this number is far too large; write a smaller one or, for an id, put it in quotes"
	case strings.Contains(message, "control character"):
		return "there is an invisible control character on this line; type the line again"
	}
	return message + "; mend this line"
}
