//! Places labels beside the points of a plot, so that none covers another or a marker. All is in pixels.

pub const FONT_SIZE: i32 = 13;
/// Wider than any digit or capital of a sans-serif font of that size, on average.
const LETTER: i32 = 9;
/// From the middle of a marker to the edge of the room that it needs.
const MARKER: i32 = 6;

pub type Point = (i32, i32);

/// A rectangle, by its top left and bottom right corners.
#[derive(Clone, Copy, Debug)]
pub struct Room(pub Point, pub Point);

impl Room {
    fn overlaps(self, Self((left, top), (right, bottom)): Self) -> bool {
        self.0.0 < right && left < self.1.0 && self.0.1 < bottom && top < self.1.1
    }

    fn holds(self, Self((left, top), (right, bottom)): Self) -> bool {
        self.0.0 <= left && self.0.1 <= top && right <= self.1.0 && bottom <= self.1.1
    }
}

pub struct Labels {
    frame: Room,
    taken: Vec<Room>,
}

impl Labels {
    pub fn new(frame: Room, markers: impl Iterator<Item = Point>) -> Self {
        let around = |(x, y): Point| Room((x - MARKER, y - MARKER), (x + MARKER, y + MARKER));
        Self { frame, taken: markers.map(around).collect() }
    }

    /// The top left corner for `text` beside the marker at `(x, y)`, if there is room on its right or its left.
    pub fn place(&mut self, text: &str, (x, y): Point) -> Option<Point> {
        let width = LETTER * text.chars().count() as i32;
        let level = y - FONT_SIZE / 2;
        let corners = [level, level - FONT_SIZE / 2, level + FONT_SIZE / 2]
            .into_iter()
            .flat_map(|top| [(x + MARKER + 2, top), (x - MARKER - width, top)]);
        let room = corners
            .map(|(left, top)| Room((left, top), (left + width, top + FONT_SIZE)))
            .find(|&room| self.frame.holds(room) && !self.taken.iter().any(|taken| taken.overlaps(room)))?;
        self.taken.push(room);
        Some(room.0)
    }
}
