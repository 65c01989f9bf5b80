#include "outlines.hpp"

#include "data.hpp"
#include "table.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>

Path parse(const std::string &text)
{
    bezier_path *path = nullptr;
    check(bezier_path_parse_svg(text.data(), text.size(), &path, nullptr));
    return {path, bezier_path_destroy};
}

std::vector<std::string> icon_paths()
{
    std::vector<std::filesystem::path> files;
    for (const auto &entry :
         std::filesystem::recursive_directory_iterator("/usr/share/icons/Adwaita"))
        if (entry.path().extension() == ".svg")
            files.push_back(entry.path());
    std::sort(files.begin(), files.end());
    std::vector<std::string> paths;
    for (const auto &name : files) {
        std::ifstream file(name);
        std::string text(std::istreambuf_iterator<char>(file), {});
        for (size_t at = 0; (at = text.find(" d=\"", at)) != std::string::npos;) {
            at += 4;
            paths.push_back(text.substr(at, text.find('"', at) - at));
        }
    }
    return paths;
}

namespace
{

// A point on the curve that follows two control points ends a cubic, and any other a line.
std::string data_of(const FT_Outline &outline, double shift)
{
    std::string text;
    for (int contour = 0, first = 0; contour < outline.n_contours; contour++) {
        int size = outline.contours[contour] + 1 - first;
        for (int i = 0; i <= size; i++) {
            bool on = FT_CURVE_TAG(outline.tags[first + i % size]) == FT_CURVE_TAG_ON;
            bool after_on = i > 0 && FT_CURVE_TAG(outline.tags[first + i - 1]) == FT_CURVE_TAG_ON;
            FT_Vector point = outline.points[first + i % size];
            text += i == 0 ? "M" : !after_on ? " " : on ? "L" : "C";
            text += format("%g %ld", static_cast<double>(point.x) + shift, point.y);
        }
        text += "Z";
        first += size;
    }
    return text;
}

} // namespace

std::vector<std::string> glyph_paths(size_t count, double shift)
{
    FT_Library library = nullptr;
    FT_Face face = nullptr;
    if (FT_Init_FreeType(&library) || FT_New_Face(library, FONT_FILE, 0, &face))
        throw std::runtime_error("cannot open " FONT_FILE);
    std::vector<std::string> paths;
    for (FT_UInt glyph = 0; paths.size() < count; glyph++) {
        if (FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE))
            throw std::runtime_error("too few glyphs in " FONT_FILE);
        if (face->glyph->outline.n_contours > 0)
            paths.push_back(data_of(face->glyph->outline, shift));
    }
    FT_Done_FreeType(library);
    return paths;
}

std::string scattered_circles(size_t count)
{
    const double handle = 4 * (std::sqrt(2.0) - 1) / 3;
    Numbers centres = random_numbers(2 * count, 0, std::sqrt(1000 * static_cast<double>(count)));
    Numbers radii = random_numbers(count, 5, 25);
    std::string text;
    for (size_t i = 0; i < count; i++) {
        Geom::Point centre(centres[2 * i], centres[2 * i + 1]), from(radii[i], 0);
        auto spell = [&](Geom::Point p) {
            return format("%.9g %.9g ", centre.x() + p.x(), centre.y() + p.y());
        };
        text += "M" + spell(from);
        for (int quarter = 0; quarter < 4; quarter++) {
            Geom::Point to(-from.y(), from.x());
            text += "C" + spell(from + to * handle) + spell(to + from * handle) + spell(to);
            from = to;
        }
        text += "Z";
    }
    return text;
}
