// Works the page as a user does, and reads what it shows.

/** The pairs of numbers in some text. */
export function pointsIn(text) {
    const numbers = (text.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(Number);
    return numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
}

export class Driver {
    constructor(page) {
        this.page = page;
    }

    handle(index) {
        return this.page.getByRole("button", { name: `Control point P${index} ` });
    }

    button(name) {
        return this.page.getByRole("button", { name });
    }

    text(selector) {
        return this.page.locator(selector).textContent();
    }

    async points(selector, attribute) {
        const values = await this.page.locator(selector)
            .evaluateAll((all, name) => all.map(each => each.getAttribute(name)), attribute);
        return pointsIn(values.join(" "));
    }

    curve() {
        return this.points("#curve-polygon", "points");
    }

    table() {
        return this.points("#table data", "value");
    }

    /** Where the browser draws a point, which does not rely on the page's own mapping. */
    onScreen(point) {
        return this.page.locator("#curve").evaluate((path, [x, y]) => {
            const { a, d, e, f } = path.getScreenCTM();
            return [a * x + e, d * y + f];
        }, point);
    }

    async centre(locator) {
        const { x, y, width, height } = await locator.boundingBox();
        return [x + width / 2, y + height / 2];
    }

    /** Where a slider's thumb is at a value, given that Chromium's is 16 pixels wide. */
    async onSlider(name, value) {
        const { x, y, width, height } = await this.page.locator(`#${name}`).boundingBox();
        return [x + 8 + value * (width - 16), y + height / 2];
    }

    async mouseDrag(from, to) {
        await this.page.mouse.move(...from);
        await this.page.mouse.down();
        await this.page.mouse.move(...to, { steps: 4 });
        await this.page.mouse.up();
    }

    async dragPoint(index, to) {
        await this.mouseDrag(await this.centre(this.handle(index)), await this.onScreen(to));
    }

    /** Moves one finger for each [from, to], all at once. */
    async touchDrag(strokes, ending = "touchEnd") {
        const session = await this.page.context().newCDPSession(this.page);
        const send = (type, touchPoints) =>
            session.send("Input.dispatchTouchEvent", { type, touchPoints });
        const at = s => strokes.map(([[x0, y0], [x1, y1]], id) =>
            ({ id, x: x0 + s * (x1 - x0), y: y0 + s * (y1 - y0) }));
        await send("touchStart", at(0));
        for (const s of [0.25, 0.5, 0.75, 1]) await send("touchMove", at(s));
        await send(ending, []);
        // Chromium hands over touches with the next frame.
        await this.page.evaluate("new Promise(requestAnimationFrame)");
    }

    async type(name, value) {
        const field = this.page.getByLabel(`${name} as a number`, { exact: true });
        await field.fill(String(value));
        await field.press("Enter");
    }

    /** Presses a copy button, and gives the page's answer. */
    async copy(format) {
        await this.page.click(`#${format}-copy`);
        return this.text(`#${format}-status:not(:empty)`);
    }

    /** What another page gets by pasting. */
    async pasted() {
        const other = await this.page.context().newPage();
        await other.setContent("<textarea></textarea>");
        await other.press("textarea", "ControlOrMeta+v");
        const text = await other.inputValue("textarea");
        await other.close();
        return text;
    }
}
