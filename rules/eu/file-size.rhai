//! ---
//! title:
//!   en: Files keep to the advised size
//!   ja: ファイルが推奨サイズ以内である
//! each: file
//! formats: [3.2.2]
//! severity: warning
//! params: { max_mb: 500, video_max_mb: 1024, videos: [mp4], bytes_per_mb: 1048576 }
//! message:
//!   en: the file has {bytes} bytes, which is more than {max_mb} MB
//!   ja: ファイルが {bytes} バイトあり、{max_mb} MB を超えています
//! help:
//!   en: Split it, or make it smaller.
//!   ja: 分割するか、サイズを小さくしてください。
//! variants:
//!   video:
//!     message:
//!       en: the video has {bytes} bytes, which is more than {video_max_mb} MB
//!       ja: 動画が {bytes} バイトあり、{video_max_mb} MB を超えています
//! when:
//!   - { variant: message, sources: [eu-15.BP1] }
//!   - { variant: video, where: { extension: mp4 }, sources: [eu-15.BP6] }
//! ---
//! Very large files are slow to open over the networks of the agencies.

if file.size <= params.max_mb * params.bytes_per_mb { return; }
if file.extension !in params.videos {
    report(file, #{ bytes: file.size });
} else if file.size > params.video_max_mb * params.bytes_per_mb {
    report(file, "video", #{ bytes: file.size });
}
