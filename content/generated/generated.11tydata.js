export default { layout: false };
