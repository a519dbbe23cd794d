package safefile

import "io"

// WriteBytes is [Write] for content that is ready.
func WriteBytes(path string, replace bool, content []byte) error {
	return Write(path, replace, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}
