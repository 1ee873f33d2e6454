// A new course is most likely taught where its instructor is.

const select = document.getElementById("id_time_zone");
const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

// A browser may know a zone by an older name, Asia/Calcutta for Asia/Kolkata, and turns any name into that.
function isHere({ value }) {
  try {
    return Intl.DateTimeFormat("en", { timeZone: value }).resolvedOptions().timeZone === timeZone;
  } catch {
    return false;
  }
}

const options = [...select.options];
const here = options.find(({ value }) => value === timeZone) ?? options.find(isHere);
if (here) here.selected = true;
