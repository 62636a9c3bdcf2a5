//! What pages show: their text with its size, colour and extent, and their images.

mod glyphs;
mod interpreter;
mod matrix;

use super::Page;

/// How many pages of each document have their content read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sample {
    Pages(u32),
    All,
}

impl Sample {
    /// Page numbers in rising order: the first three, where a table of contents would be, and then
    /// pages that halve the gaps. A larger sample holds each smaller one.
    pub fn of(self, page_count: u32) -> Vec<u32> {
        let size = match self {
            Self::Pages(size) if size < page_count => size as usize,
            _ => return (1..=page_count).collect(),
        };
        let spread =
            (1..).map(|index: u32| 1 + ((u64::from(index.reverse_bits()) * u64::from(page_count)) >> 32) as u32);
        let mut pages = std::collections::BTreeSet::new();
        for page in (1..=3).chain(spread) {
            if pages.len() == size {
                break;
            }
            pages.insert(page);
        }
        pages.into_iter().collect()
    }
}

#[derive(Default)]
pub struct PageContent {
    /// False if the content could not be decoded, so that the other facts say nothing.
    pub is_complete: bool,
    pub text: String,
    /// Characters that are painted, without white space.
    pub visible: u32,
    /// Characters that are not painted, as in the recognised text behind a scan.
    pub hidden: u32,
    /// Visible characters by size, in tenths of a point.
    pub sizes: Vec<(u32, u32)>,
    /// Visible characters by colour, as `0xRRGGBB`.
    pub colours: Vec<(u32, u32)>,
    /// Characters by their direction as displayed: upright, then quarter turns anticlockwise.
    pub directions: [u32; 4],
    /// The box of each line of visible text.
    pub lines: Vec<Extent>,
    pub images: Vec<Image>,
}

/// A box in points, measured from the top left corner of the page as displayed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Extent {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Extent {
    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }
}

pub struct Image {
    pub width: u32,
    pub height: u32,
    pub bits: u8,
    /// The lower of its two resolutions, in dots per inch.
    pub dpi: f32,
    pub compression: &'static str,
    /// The share of the page that it covers, from 0 to 1.
    pub coverage: f32,
}

pub(super) fn read(document: &hayro_syntax::Pdf, pages: &[Page], sample: Sample) {
    let mut fonts = glyphs::Fonts::default();
    for number in sample.of(pages.len() as u32) {
        let index = number as usize - 1;
        if let Some(source) = document.pages().get(index).filter(|_| pages[index].content.get().is_none()) {
            let _ = pages[index].content.set(Box::new(interpreter::read(source, &mut fonts)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Sample;

    #[test]
    fn samples_spread_and_nest() {
        assert_eq!(Sample::Pages(6).of(100), [1, 2, 3, 26, 51, 76]);
        assert_eq!(Sample::Pages(6).of(4), [1, 2, 3, 4]);
        assert_eq!(Sample::Pages(0).of(4), [0; 0]);
        for size in 0..40 {
            let (small, large) = (Sample::Pages(size).of(37), Sample::Pages(size + 1).of(37));
            assert!(small.len() == size.min(37) as usize && small.iter().all(|page| large.contains(page)));
        }
    }
}
