package families

import (
	"math"
	"math/bits"
	"slices"
	"sort"
)

// twister is the Mersenne Twister (Matsumoto and Nishimura, 1998), seeded and
// drawn from as Python's random module does. The reference frontiers in testdata
// were computed on scenarios drawn that way.
type twister struct {
	state [624]uint32
	next  int
}

func newTwister(seed int64) *twister {
	magnitude := uint64(max(seed, -seed))
	key := []uint32{uint32(magnitude)}
	if high := uint32(magnitude >> 32); high != 0 {
		key = append(key, high)
	}
	t := &twister{}
	s, n := &t.state, len(t.state)
	spread := func(i int) uint32 { return s[i-1] ^ s[i-1]>>30 }
	s[0] = 19650218
	for i := 1; i < n; i++ {
		s[i] = 1812433253*spread(i) + uint32(i)
	}
	for step, i := 0, 1; step < 2*n-1; step++ {
		if j := step % len(key); step < n {
			s[i] = (s[i] ^ spread(i)*1664525) + key[j] + uint32(j)
		} else {
			s[i] = (s[i] ^ spread(i)*1566083941) - uint32(i)
		}
		if i++; i == n {
			s[0], i = s[n-1], 1
		}
	}
	s[0] = 1 << 31
	return t
}

func (t *twister) word() uint32 {
	s, i, n := &t.state, t.next, len(t.state)
	y := s[i]&(1<<31) | s[(i+1)%n]&(1<<31-1)
	s[i] = s[(i+397)%n] ^ y>>1 ^ (y&1)*0x9908b0df
	t.next = (i + 1) % n
	y = s[i]
	y ^= y >> 11
	y ^= y << 7 & 0x9d2c5680
	y ^= y << 15 & 0xefc60000
	return y ^ y>>18
}

func (t *twister) fraction() float64 {
	high, low := uint64(t.word()>>5), uint64(t.word()>>6)
	return float64(high<<26|low) / (1 << 53)
}

func (t *twister) below(n int) int {
	for {
		if drawn := int(t.word() >> bits.LeadingZeros32(uint32(n))); drawn < n {
			return drawn
		}
	}
}

// between includes both ends.
func (t *twister) between(least, most int) int { return least + t.below(most-least+1) }

// rising draws n numbers between least and most, and sorts them.
func (t *twister) rising(n, least, most int) []int {
	drawn := make([]int, n)
	for i := range drawn {
		drawn[i] = t.between(least, most)
	}
	slices.Sort(drawn)
	return drawn
}

func (t *twister) oneOf(values ...int) int { return values[t.below(len(values))] }

// sample draws size different numbers below n.
func (t *twister) sample(n, size int) []int {
	largestPool := 21 // above which Python changes its method
	if size > 5 {
		largestPool += int(math.Pow(4, math.Ceil(math.Log(float64(3*size))/math.Log(4))))
	}
	var picked []int
	if n > largestPool {
		for len(picked) < size {
			if j := t.below(n); !slices.Contains(picked, j) {
				picked = append(picked, j)
			}
		}
		return picked
	}
	pool := upTo(n)
	for left := n; len(picked) < size; left-- {
		j := t.below(left)
		picked = append(picked, pool[j])
		pool[j] = pool[left-1]
	}
	return picked
}

// popular draws k different indices, by cumulative weights.
func (t *twister) popular(weights []float64, k int) []int {
	last := len(weights) - 1
	var picked []int
	for len(picked) < k {
		for range k {
			x := t.fraction() * weights[last]
			j := sort.Search(last, func(j int) bool { return weights[j] > x })
			if len(picked) < k && !slices.Contains(picked, j) {
				picked = append(picked, j)
			}
		}
	}
	return picked
}

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}
