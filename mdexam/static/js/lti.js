// The pages that an LMS opens. Each names its step in `data-lti`.

const STORAGE_WAIT_MS = 6000;
const isFramed = window.top !== window;

// Ask the LMS's storage frame. Resolves to its answer, or to null if it gives none.
function askStorage({ storageTarget, storageOrigin }, message) {
  return new Promise((resolve) => {
    const parent = isFramed ? window.parent : window.opener;
    if (!storageTarget || !parent) return resolve(null);
    const id = crypto.randomUUID();
    window.addEventListener("message", ({ origin, data }) => {
      if (origin !== storageOrigin || data?.message_id !== id) return;
      if (data.subject === `${message.subject}.response`) resolve(data.error ? null : data);
    });
    setTimeout(resolve, STORAGE_WAIT_MS, null);
    try {
      const frame = storageTarget === "_parent" ? parent : parent.frames[storageTarget];
      frame.postMessage({ ...message, message_id: id }, storageOrigin);
    } catch {
      resolve(null); // there is no such frame
    }
  });
}

function hasCookie(name) {
  try {
    return document.cookie.includes(`${name}=`);
  } catch {
    return false; // some browsers refuse even the question
  }
}

const steps = {
  // Go on only if this browser will be able to show that it began the login.
  async login(element) {
    const { key, proof, onward } = element.dataset;
    const put = { subject: "lti.put_data", key, value: proof };
    if (!isFramed || hasCookie(key) || (await askStorage(element.dataset, put))) {
      location.replace(onward);
    } else {
      document.getElementById("waiting").hidden = true;
      element.hidden = false;
    }
  },

  async recall(form) {
    const answer = await askStorage(form.dataset, { subject: "lti.get_data", key: form.dataset.key });
    form.elements.proof.value = answer?.value ?? "";
    form.submit();
  },

  // A new window needs a click; a page that has its own window goes straight on.
  open(form) {
    if (isFramed) return;
    form.target = "_self";
    form.submit();
  },

  submit: (form) => form.submit(),

  close(button) {
    const close = () =>
      (window.opener ?? window.parent).postMessage(
        { subject: "org.imsglobal.lti.close" },
        button.dataset.origin,
      );
    button.addEventListener("click", close);
  },
};

const element = document.querySelector("[data-lti]");
if (element) steps[element.dataset.lti](element);
