//! Follows the operators of a page far enough to know where its text and images land.

use std::rc::Rc;

use hayro_syntax::content::{Instruction, UntypedIter};
use hayro_syntax::object::{Array, Dict, Object, Stream};
use hayro_syntax::page::{Page, Resources};

use super::glyphs::{Fonts, Glyphs};
use super::matrix::Matrix;
use super::{Extent, Image, PageContent};
use crate::formats::pdf::{annotations, budget, objects, resources};
use crate::source::limits::Limit;

const TEXT_LIMIT: usize = 1 << 20;
const NESTING_LIMIT: usize = 16;
const SAVED_STATES_LIMIT: usize = 1024;

#[derive(Clone)]
struct State {
    transform: Matrix,
    /// `None` in a colour space whose values do not tell the colour.
    colour: Option<u32>,
    has_plain_colours: bool,
    font: Option<Rc<Glyphs>>,
    size: f32,
    character_spacing: f32,
    word_spacing: f32,
    horizontal_scale: f32,
    leading: f32,
    is_painted: bool,
}

struct Interpreter<'f> {
    fonts: &'f mut Fonts,
    content: PageContent,
    state: State,
    line_start: Matrix,
    position: Matrix,
    /// Where the last text ended on the page.
    last_end: Option<(f32, f32)>,
    page_area: f32,
    /// Forms may draw each other many times over, so a page has a bound on its content in all.
    bytes_left: usize,
}

pub(super) fn read(page: &Page, fonts: &mut Fonts) -> PageContent {
    let (unit, (width, height)) = (annotations::user_unit(page), page.render_dimensions());
    let to_display = Matrix(page.initial_transform(true).as_coeffs().map(|value| value as f32));
    let state = State {
        transform: to_display.then(Matrix([unit, 0.0, 0.0, unit, 0.0, 0.0])),
        colour: Some(0),
        has_plain_colours: true,
        font: None,
        size: 0.0,
        character_spacing: 0.0,
        word_spacing: 0.0,
        horizontal_scale: 1.0,
        leading: 0.0,
        is_painted: true,
    };
    let mut interpreter = Interpreter {
        fonts,
        content: PageContent { is_complete: true, ..PageContent::default() },
        state,
        line_start: Matrix::IDENTITY,
        position: Matrix::IDENTITY,
        last_end: None,
        page_area: width * height * unit * unit,
        bytes_left: Limit::PdfPageMb.as_usize(),
    };
    let streams: Vec<Stream> = match page.raw().get::<Object>("Contents") {
        Some(Object::Array(streams)) => streams.filter_iter().collect(),
        other => other.and_then(Object::into_stream).into_iter().collect(),
    };
    interpreter.run(&streams, page.resources(), 0);
    interpreter.content.text.shrink_to_fit();
    interpreter.content
}

fn numbers<const N: usize>(instruction: &Instruction) -> Option<[f32; N]> {
    let mut operands = instruction.operands();
    let mut values = [0.0; N];
    for value in &mut values {
        let Object::Number(number) = operands.next()? else { return None };
        *value = number.as_f32();
    }
    Some(values)
}

fn colour(instruction: &Instruction) -> Option<u32> {
    let from_cmyk = |[c, m, y, k]: [f32; 4]| [c, m, y].map(|ink| (1.0 - ink) * (1.0 - k));
    let rgb = numbers(instruction)
        .map(from_cmyk)
        .or_else(|| numbers(instruction))
        .or_else(|| numbers(instruction).map(|[grey]| [grey; 3]))?;
    Some(rgb.iter().fold(0, |colour, part| colour << 8 | (part.clamp(0.0, 1.0) * 255.0).round() as u32))
}

/// Whether the values of a colour space are grey, RGB or CMYK, and not tints or indices.
fn is_plain(space: &[u8], resources: &Resources) -> bool {
    let family = match resources.color_spaces.get::<Object>(space) {
        Some(Object::Array(parts)) => parts.iter::<hayro_syntax::object::Name>().next(),
        other => other.and_then(Object::into_name),
    };
    let family = family.as_deref().unwrap_or(space);
    family == b"ICCBased" || family.starts_with(b"Cal") || family.starts_with(b"Device") && family != b"DeviceN"
}

fn count(counts: &mut Vec<(u32, u32)>, key: u32, characters: u32) {
    // Real pages have a few sizes and colours. The bound keeps the search short on any page.
    const DISTINCT: usize = 256;
    match counts.iter().position(|(known, _)| *known == key) {
        Some(index) => counts[index].1 += characters,
        None if counts.len() < DISTINCT => counts.push((key, characters)),
        None => {}
    }
}

impl Interpreter<'_> {
    fn run(&mut self, streams: &[Stream], resources: &Resources, depth: usize) {
        let mut data = Vec::new();
        for stream in streams {
            // Even an empty form costs something, or drawing it would have no bound.
            let cost = |part: &[u8]| part.len() + 1024;
            let affordable =
                (self.bytes_left > 0 && depth < NESTING_LIMIT).then(|| objects::stream_data(stream)).flatten();
            let Some(part) = affordable else {
                (self.content.is_complete, self.bytes_left) = (false, 0);
                return;
            };
            self.bytes_left = self.bytes_left.saturating_sub(cost(&part));
            // Following operators takes longer than inflating them.
            budget::charge(cost(&part));
            data.extend_from_slice(&part);
            data.push(b'\n');
        }
        let mut saved = Vec::new();
        let mut instructions = UntypedIter::new(&data);
        while let Some(instruction) = instructions.next() {
            if self.is_full() {
                return self.content.is_complete = false;
            }
            match &**instruction.operator {
                b"q" if saved.len() < SAVED_STATES_LIMIT => saved.push(self.state.clone()),
                b"Q" => self.state = saved.pop().unwrap_or_else(|| self.state.clone()),
                _ => drop(self.follow(&instruction, resources, depth)),
            }
        }
    }

    /// Returns `None` for an operator with the wrong operands, which viewers pass over too.
    fn follow(&mut self, instruction: &Instruction, resources: &Resources, depth: usize) -> Option<()> {
        let name = || if let Object::Name(name) = instruction.operands().next()? { Some(name) } else { None };
        let state = &mut self.state;
        match &**instruction.operator {
            b"cm" => state.transform = Matrix(numbers(instruction)?).then(state.transform),
            b"g" | b"rg" | b"k" => (state.colour, state.has_plain_colours) = (colour(instruction), true),
            b"cs" => {
                state.has_plain_colours = is_plain(name()?, resources);
                state.colour = state.has_plain_colours.then_some(0);
            }
            b"sc" | b"scn" => state.colour = colour(instruction).filter(|_| state.has_plain_colours),
            b"Tc" => [state.character_spacing] = numbers(instruction)?,
            b"Tw" => [state.word_spacing] = numbers(instruction)?,
            b"TL" => [state.leading] = numbers(instruction)?,
            b"Tz" => state.horizontal_scale = numbers::<1>(instruction)?[0] / 100.0,
            b"Tr" => state.is_painted = !matches!(numbers::<1>(instruction)?[0] as u8, 3 | 7),
            b"Tf" => {
                state.font = self.fonts.named(&resources.fonts, name()?);
                let Object::Number(size) = instruction.operands().nth(1)? else { return None };
                state.size = size.as_f32();
            }
            b"BT" => self.start_line(Matrix::IDENTITY),
            b"Tm" => self.start_line(Matrix(numbers(instruction)?)),
            operator @ (b"Td" | b"TD") => {
                let [x, y] = numbers(instruction)?;
                state.leading = if operator == b"TD" { -y } else { state.leading };
                self.start_line(self.line_start.moved(x, y));
            }
            operator @ (b"T*" | b"'" | b"\"" | b"Tj" | b"TJ") => {
                if !matches!(operator, b"Tj" | b"TJ") {
                    self.start_line(self.line_start.moved(0.0, -self.state.leading));
                }
                match instruction.operands().last()? {
                    Object::String(string) => self.show(string),
                    Object::Array(parts) => self.show_spaced(parts),
                    _ => {}
                }
            }
            b"Do" => self.draw(&resources.get_x_object(name()?)?, resources, depth),
            b"BI" => {
                let Object::Stream(image) = instruction.operands().next()? else { return None };
                self.place_image(image);
            }
            _ => {}
        }
        Some(())
    }

    /// No real page has this much, and a font can make many characters of one code.
    fn is_full(&self) -> bool {
        self.content.text.len() > TEXT_LIMIT || self.content.lines.len() > TEXT_LIMIT / 16
    }

    fn start_line(&mut self, matrix: Matrix) {
        (self.line_start, self.position) = (matrix, matrix);
    }

    fn show_spaced(&mut self, parts: &Array) {
        for part in parts.iter::<Object>() {
            match part {
                Object::String(string) => self.show(&string),
                Object::Number(back) => {
                    self.position = self
                        .position
                        .moved(-back.as_f32() / 1000.0 * self.state.size * self.state.horizontal_scale, 0.0)
                }
                _ => {}
            }
        }
    }

    fn show(&mut self, mut string: &[u8]) {
        let (state, content) = (&self.state, &mut self.content);
        let Some(font) = &state.font else { return };
        let on_page = self.position.then(state.transform);
        let (along, _) = on_page.scales();
        let size = (state.size * on_page.area() / along).abs();
        let start = on_page.apply(0.0, 0.0);
        let (direction_x, direction_y) = (on_page.0[0] / along, on_page.0[1] / along);
        let mut is_new_line = true;
        if let Some(last) = self.last_end {
            let (x, y) = (start.0 - last.0, start.1 - last.1);
            is_new_line = (y * direction_x - x * direction_y).abs() > size * 0.6;
            if is_new_line {
                content.text.push('\n');
            } else if (x * direction_x + y * direction_y).abs() > size * 0.2 && !content.text.ends_with(' ') {
                content.text.push(' ');
            }
        }

        let (mut advance, mut characters, mut inked) = (0.0, 0, None);
        while let Some(width) = font.next(&mut string, &mut content.text).filter(|_| content.text.len() <= TEXT_LIMIT) {
            let is_space = content.text.ends_with(char::is_whitespace);
            if !is_space {
                characters += 1;
                inked = Some((
                    inked.map_or(advance, |(from, _)| from),
                    advance + width * state.size * state.horizontal_scale,
                ));
            }
            advance += (width * state.size + state.character_spacing + if is_space { state.word_spacing } else { 0.0 })
                * state.horizontal_scale;
        }
        self.position = self.position.moved(advance, 0.0);
        self.last_end = Some(on_page.apply(advance, 0.0));
        let Some((from, to)) = inked else { return };
        let quarter_turns = match direction_x.abs() >= direction_y.abs() {
            true => {
                if direction_x * state.size > 0.0 {
                    0
                } else {
                    2
                }
            }
            false => {
                if direction_y * state.size < 0.0 {
                    1
                } else {
                    3
                }
            }
        };
        content.directions[quarter_turns] += characters;
        if !state.is_painted {
            content.hidden += characters;
            return;
        }
        content.visible += characters;
        if font.has_true_size {
            count(&mut content.sizes, (size * 10.0).round() as u32, characters);
        }
        if let Some(colour) = state.colour {
            count(&mut content.colours, colour, characters);
        }
        let ((x0, y0), (x1, y1)) = (on_page.apply(from, 0.0), on_page.apply(to, state.size * 0.7));
        let extent = Extent { left: x0.min(x1), top: y0.min(y1), right: x0.max(x1), bottom: y0.max(y1) };
        match content.lines.last_mut() {
            Some(line)
                if !is_new_line
                    && (line.bottom - extent.bottom).abs().min((line.right - extent.right).abs()) < size =>
            {
                *line = line.union(extent)
            }
            _ => content.lines.push(extent),
        }
    }

    fn draw(&mut self, drawing: &Stream, inherited: &Resources, depth: usize) {
        let dictionary = drawing.dict();
        if objects::has_name(dictionary, "Subtype", "Image") {
            return self.place_image(drawing);
        }
        let outside = self.state.clone();
        self.state.transform = dictionary.get("Matrix").map_or(Matrix::IDENTITY, Matrix).then(outside.transform);
        let own = dictionary.get::<Dict>("Resources").map(Resources::new);
        self.run(std::slice::from_ref(drawing), own.as_ref().unwrap_or(inherited), depth + 1);
        self.state = outside;
    }

    fn place_image(&mut self, image: &Stream) {
        const IMAGES_LIMIT: usize = 10_000;
        let entry = |long: &str, short: &str| image.dict().get::<u32>(long).or_else(|| image.dict().get(short));
        let (width, height) = (entry("Width", "W").unwrap_or(0), entry("Height", "H").unwrap_or(0));
        let (across, down) = self.state.transform.scales();
        if across > 0.0 && down > 0.0 && self.content.images.len() < IMAGES_LIMIT {
            self.content.images.push(Image {
                width,
                height,
                bits: entry("BitsPerComponent", "BPC").unwrap_or(1) as u8,
                dpi: (width as f32 / across).min(height as f32 / down) * 72.0,
                compression: resources::compression(image),
                coverage: (self.state.transform.area() / self.page_area).min(1.0),
            });
        }
    }
}
