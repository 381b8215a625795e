// Equilibration of a square matrix by a maximum-product matching, as in MC64 (Olschowka and
// Neumaier, 1996; Duff and Koster, 2001). It works for any pattern of zeros.
//
// The Hungarian method, run on the exponents of the entries, matches rows with columns so that the
// product of the matched entries is largest. Its dual variables then scale each matched entry to
// about 1, and no entry to more.
#pragma once

#include "ops/common/scaling.h"

typedef struct {
  // The exponent of a(i, j) is at most of_row[i] + of_column[j].
  int *of_row, *of_column;
  // For each row: its matched column, or −1; and in the search for a path to a free row, its
  // distance, the row before it, and whether that is final.
  int *partner, *distance, *previous;
  bool *settled;
  int top; // The exponent of the largest entry.
} matching;

enum { UNREACHED = INT32_MAX };

static inline matching take_matching(int n) {
  return (matching){
      TAKE(int, n), TAKE(int, n), TAKE(int, n), TAKE(int, n), TAKE(int, n), TAKE(bool, n), 0};
}

// Adds column `first` to the matching, by the shortest augmenting path (Dijkstra's algorithm).
// Returns false if there is none.
static inline bool match_column(const matching *m, const ln_operand *a, int first) {
  const int n = a->rows;
  for (int i = 0; i < n; i++) m->distance[i] = UNREACHED, m->settled[i] = false;
  int row = -1, reached = 0;
  for (int j = first; j >= 0; j = m->partner[row]) {
    int nearest = -1;
    for (int i = 0; i < n; i++) {
      if (m->settled[i]) continue;
      if (given(a, i, j) != 0) {
        const int way = reached + m->of_row[i] + m->of_column[j] - exponent_of(given(a, i, j));
        if (way < m->distance[i]) m->distance[i] = way, m->previous[i] = row;
      }
      // Among equals, a free row ends the search.
      if (nearest < 0 || m->distance[i] < m->distance[nearest] ||
          (m->distance[i] == m->distance[nearest] && m->partner[i] < 0))
        nearest = i;
    }
    row = nearest, reached = m->distance[row];
    if (reached == UNREACHED) return false;
    m->settled[row] = true;
  }
  m->of_column[first] -= reached;
  for (int i = 0; i < n; i++)
    if (m->settled[i] && i != row) {
      m->of_row[i] += reached - m->distance[i];
      m->of_column[m->partner[i]] -= reached - m->distance[i];
    }
  for (; row >= 0; row = m->previous[row])
    m->partner[row] = m->previous[row] < 0 ? first : m->partner[m->previous[row]];
  return true;
}

// Finds the scales. Returns false if there is no perfect matching: the matrix is structurally
// singular.
static inline bool find_scales(matching *m, const ln_operand *a) {
  const int n = a->rows;
  for (int i = 0; i < n; i++) {
    real largest = 0;
    for (int j = 0; j < n; j++) largest = MAX(largest, larger_part(given(a, i, j)));
    if (largest == 0) return false;
    m->of_row[i] = exponent_of(largest), m->of_column[i] = 0, m->partner[i] = -1;
    m->top = i == 0 ? m->of_row[i] : MAX(m->top, m->of_row[i]);
  }
  for (int j = 0; j < n; j++)
    if (!match_column(m, a, j)) return false;
  return true;
}

// The range of the scales, in bits: that of the row exponents and 0, plus that of the column
// exponents.
static inline int span_of(const matching *m, int n) {
  int highest = 0, lowest = 0, of_columns = 0;
  for (int i = 0; i < n; i++) {
    highest = MAX(highest, m->of_row[i]), lowest = MIN(lowest, m->of_row[i]);
    of_columns = MAX(of_columns, -m->of_column[i]);
  }
  return highest - lowest + of_columns;
}
